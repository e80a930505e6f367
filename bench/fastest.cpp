// The benchmark's second peer: the solver's tricks in native code, for exact input only and with no checks.
// POSIX, little-endian. It reads eight digits at a time, sorts by radix, and searches from both ends past corridors.
#include <sys/mman.h>
#include <unistd.h>

#include <algorithm>
#include <cstdint>
#include <cstdio>
#include <cstring>

typedef long long Cost;
const Cost FAR = 1LL << 61;

// Zeroed memory, in huge pages where the system has them, which saves most page faults.
char* arena;
void reserve(size_t bytes) {
    const size_t HUGE_PAGE = 2 << 20;
    void* start = mmap(nullptr, bytes + HUGE_PAGE, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    arena = (char*)(((uintptr_t)start + HUGE_PAGE - 1) & -HUGE_PAGE);
#ifdef MADV_HUGEPAGE
    madvise(arena, bytes, MADV_HUGEPAGE);
#endif
}
template <class T>
T* take(size_t count) {
    T* start = (T*)arena;
    arena += (count * sizeof(T) + 63) & -64;
    return start;
}

const int PIECE = 1 << 16, LONGEST_LINE = 64;
char buffer[PIECE + 2 * LONGEST_LINE], *at = buffer, *end = buffer;

inline void haveLine() {
    if (end - at >= LONGEST_LINE) return;
    size_t left = end - at;
    memmove(buffer, at, left);
    at = buffer;
    end = buffer + left;
    for (ssize_t length; end - at < LONGEST_LINE && (length = read(0, end, PIECE)) > 0;) end += length;
    memset(end, 0, 16);
}

inline int readNumber() {
    int minus = *at == '-';
    at += minus;
    uint64_t word;
    memcpy(&word, at, 8);
    uint64_t blanks = ~word & 0x1010101010101010;  // Of the bytes that occur, only digits have this bit.
    int length = blanks ? __builtin_ctzll(blanks) >> 3 : 8;
    word = (word & 0x0f0f0f0f0f0f0f0f) << (64 - 8 * length);
    word = (word * 2561 >> 8) & 0x00ff00ff00ff00ff;
    word = (word * 6553601 >> 16) & 0x0000ffff0000ffff;
    int value = word * 42949672960001 >> 32;
    at += length;
    int more = *at >= '0';
    value = more ? 10 * value + *at - '0' : value;
    at += more;
    if (*at >= '0') value = 10 * value + *at++ - '0';
    at++;
    return (value ^ -minus) + minus;
}

struct Pillar {
    int place[2];  // The low ends of y and x, and then the row and the column.
    int radius, cost;
};
Pillar* pillars;
int count, bandCount, rowCount, *members, *firstMember;
uint64_t *keys, *spare;

// Numbers the bands of one axis, and replaces each of two coordinates by its band, or by -1.
void sweep(int axis, int& first, int& second) {
    static int slots[3][2048];
    memset(slots, 0, sizeof slots);
    for (int i = 0; i < count; i++) {
        uint32_t key = pillars[i].place[axis] ^ 0x80000000;
        keys[i] = (uint64_t)key << 32 | i;
        slots[0][key & 2047]++, slots[1][key >> 11 & 2047]++, slots[2][key >> 22]++;
    }
    for (int place = 0; place < 3; place++) {
        int* slot = slots[place];
        for (int digit = 0, sum = 0; digit < 2048; digit++) sum += slot[digit], slot[digit] = sum - slot[digit];
        for (int i = 0; i < count; i++) spare[slot[keys[i] >> (32 + 11 * place) & 2047]++] = keys[i];
        std::swap(keys, spare);
    }
    int reach = INT32_MIN, bands = bandCount, a = first, b = second, bandA = -1, bandB = -1;
    for (int i = 0; i < count; i++) {
        Pillar& pillar = pillars[(uint32_t)keys[i]];
        int low = keys[i] >> 32 ^ 0x80000000, high = low + pillar.radius + pillar.radius;
        bands += low > reach;
        reach = std::max(reach, high);
        if ((low <= a) & (a <= high)) bandA = bands - 1;
        if ((low <= b) & (b <= high)) bandB = bands - 1;
        pillar.place[axis] = bands - 1;
        members[axis * count + i] = (uint32_t)keys[i];
        firstMember[bands] = axis * count + i + 1;
    }
    bandCount = bands, first = bandA, second = bandB;
}

struct Entry {
    Cost cost;
    int band, cameBy;
};
Cost answer = FAR;
int sourceRow, targetRow, targetColumn;

struct Search {
    Cost* saving;  // FAR less the best cost, so that zero means unreached.
    Entry* heap;
    int size;

    Cost least() const { return size ? heap[0].cost : FAR; }

    void reach(const Search& opposite, Entry entry) {
        if (FAR - entry.cost <= saving[entry.band]) return;
        saving[entry.band] = FAR - entry.cost;
        answer = std::min(answer, entry.cost + FAR - opposite.saving[entry.band]);
        int hole = size++;
        for (; hole > 0 && heap[(hole - 1) / 4].cost > entry.cost; hole = (hole - 1) / 4) heap[hole] = heap[(hole - 1) / 4];
        heap[hole] = entry;
    }

    Entry pop() {
        Entry top = heap[0], last = heap[--size];
        int hole = 0;
        for (int first = 1; first < size; first = 4 * hole + 1) {
            int child = first;
            for (int k = first + 1; k < std::min(size, first + 4); k++) child = heap[k].cost < heap[child].cost ? k : child;
            if (heap[child].cost >= last.cost) break;
            heap[hole] = heap[child];
            hole = child;
        }
        heap[hole] = last;
        return top;
    }

    bool settleNext(const Search& opposite) {
        if (least() + opposite.least() >= answer) return false;
        Entry from = pop();
        if (FAR - from.cost < saving[from.band]) return true;
        for (int i = firstMember[from.band]; i < firstMember[from.band + 1]; i++) {
            if (members[i] == from.cameBy) continue;
            Entry next = {from.cost, from.band, members[i]};
            for (;;) {
                next.cost += pillars[next.cameBy].cost;
                next.band = pillars[next.cameBy].place[next.band < rowCount];
                int first = firstMember[next.band], ways = firstMember[next.band + 1] - first;
                if (ways > 2 || next.band == sourceRow || next.band == targetRow || next.band == targetColumn) {
                    reach(opposite, next);
                    break;
                }
                if (ways == 1) break;
                next.cameBy ^= members[first] ^ members[first + 1];
            }
        }
        return true;
    }
};

int main() {
    haveLine();
    count = readNumber();
    int unused = readNumber();
    sourceRow = readNumber(), targetColumn = readNumber(), targetRow = readNumber();
    if (sourceRow == targetRow) return puts("0"), 0;

    reserve(128 * (size_t)count + 4096);
    pillars = take<Pillar>(count);
    members = take<int>(2 * count), firstMember = take<int>(2 * count + 1);
    keys = take<uint64_t>(count), spare = take<uint64_t>(count);
    for (int i = 0; i < count; i++) {
        haveLine();
        int x = readNumber(), y = readNumber(), radius = readNumber();
        pillars[i] = {{y - radius, x - radius}, radius, readNumber()};
    }
    sweep(0, sourceRow, targetRow);
    rowCount = bandCount;
    sweep(1, unused, targetColumn);

    Search source = {take<Cost>(bandCount), nullptr, 0}, target = {take<Cost>(bandCount), nullptr, 0};
    source.heap = take<Entry>(count + 2), target.heap = take<Entry>(count + 2);
    if (sourceRow >= 0) source.reach(target, {0, sourceRow, -1});
    if (targetRow >= 0) target.reach(source, {0, targetRow, -1});
    if (targetColumn >= 0) target.reach(source, {0, targetColumn, -1});
    while (source.settleNext(target) && target.settleNext(source)) continue;
    printf("%lld\n", answer < FAR ? answer : -1);
}
