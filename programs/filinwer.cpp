// The input validator: exits with 0 only for the statement's exact format and limits.
#include <cstdio>
#include <cstdlib>

const long long MAX_PILLARS = 100000, MAX_VALUE = 1000000000;

int line = 1;

void require(bool holds, const char* name, const char* fault) {
    if (holds) return;
    printf("ERROR line %d: %s %s\n", line, name, fault);
    exit(1);
}

long long readNumber(const char* name, long long least, long long greatest, char ending) {
    int character = getchar();
    const bool isNegative = character == '-';
    if (isNegative) character = getchar();
    require(character >= '0' && character <= '9', name, "is missing or is not an integer");
    const bool startsWithZero = character == '0';
    long long value = 0;
    int digits = 0;
    for (; character >= '0' && character <= '9'; character = getchar()) {
        require(++digits <= 10, name, "has too many digits");
        value = value * 10 + (character - '0');
    }
    require(!startsWithZero || (digits == 1 && !isNegative), name, "has a leading zero or is -0");
    if (isNegative) value = -value;
    require(value >= least && value <= greatest, name, "is out of range");
    require(character == ending, name, ending == ' ' ? "needs one space after it" : "needs an LF after it");
    if (ending == '\n') line++;
    return value;
}

void readCoordinate(const char* name, char ending) { readNumber(name, -MAX_VALUE, MAX_VALUE, ending); }

int main() {
    const long long n = readNumber("N", 1, MAX_PILLARS, ' ');
    readCoordinate("Xs", ' ');
    readCoordinate("Ys", ' ');
    readCoordinate("Xf", ' ');
    readCoordinate("Yf", '\n');
    for (long long i = 0; i < n; i++) {
        readCoordinate("X", ' ');
        readCoordinate("Y", ' ');
        readNumber("R", 0, MAX_VALUE, ' ');
        readNumber("C", 0, MAX_VALUE, '\n');
    }
    require(getchar() == EOF, "the input", "goes on after the last pillar");
    printf("OK N = %lld\n", n);
}
