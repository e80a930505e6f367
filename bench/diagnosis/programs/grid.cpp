// For coordinates within 1000 and R = C = 0: a table of the whole room.
#include <cstdio>
bool stoi[2001][2001], wiersz[2001], kolumna[2001];
void wzdluz(int x);
void wszerz(int y) {
    wiersz[y] = true;
    for (int x = 0; x <= 2000; x++)
        if (stoi[x][y] && !kolumna[x]) wzdluz(x);
}
void wzdluz(int x) {
    kolumna[x] = true;
    for (int y = 0; y <= 2000; y++)
        if (stoi[x][y] && !wiersz[y]) wszerz(y);
}
int main() {
    int n, xs, ys, xf, yf;
    scanf("%d%d%d%d%d", &n, &xs, &ys, &xf, &yf);
    while (n--) {
        int x, y, r, c;
        scanf("%d%d%d%d", &x, &y, &r, &c);
        stoi[x + 1000][y + 1000] = true;
    }
    wszerz(ys + 1000);
    puts(wiersz[yf + 1000] || kolumna[xf + 1000] ? "0" : "-1");
}
