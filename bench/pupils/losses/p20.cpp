#pragma GCC optimize("O3")
#include <cstdio>
#include <algorithm>
#include <deque>
using namespace std;
const int S = 200020;
inline int czytaj() {
    int z = getchar_unlocked(), w = 0, znak = 1;
    while (z < '0') z = getchar_unlocked();
    while (z >= '0') w = w * 10 + (z - '0'), z = getchar_unlocked();
    return w * znak;
}
int a[S][4], g[S][2], glowa[S], nast[S], dokad[S], waga[S], m, k;
pair<int, int> p[S];
long long d[S];
bool wkol[S];
void kr(int u, int v, int w) { dokad[++m] = v; waga[m] = w; nast[m] = glowa[u]; glowa[u] = m; }
int main() {
    int n = czytaj() + 2;
    for (int i = 0; i < n; i++)
        for (int j = 0; j < (i < 2 ? 2 : 4); j++) a[i][j] = czytaj();
    for (int j = 0; j < 2; j++) {
        for (int i = 0; i < n; i++) p[i] = {a[i][j] - a[i][2], i};
        sort(p, p + n);
        int mx = -2100000000;
        for (int i = 0; i < n; i++) {
            int f = p[i].second;
            if (p[i].first > mx) d[++k] = 1LL << 60;
            g[f][j] = k;
            mx = max(mx, a[f][j] + a[f][2]);
        }
    }
    for (int i = 2; i < n; i++) kr(g[i][0], g[i][1], a[i][3]), kr(g[i][1], g[i][0], a[i][3]);
    deque<int> q(1, g[0][1]);
    d[g[0][1]] = 0;
    while (!q.empty()) {
        int v = q.front(); q.pop_front(); wkol[v] = 0;
        for (int e = glowa[v]; e; e = nast[e]) {
            int u = dokad[e];
            if (d[u] <= d[v] + waga[e]) continue;
            d[u] = d[v] + waga[e];
            if (!wkol[u]) wkol[u] = 1, q.push_back(u);
        }
    }
    long long w = min(d[g[1][0]], d[g[1][1]]);
    printf("%lld", w >> 60 ? -1 : w);
}
