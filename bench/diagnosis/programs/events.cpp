// Counts open intervals along sorted events; Dijkstra on a set.
#include <algorithm>
#include <cstdio>
#include <set>
#include <vector>
using namespace std;
typedef long long LL;
const int MAXN = 100010;
const LL DUZO = 1000000000000000000LL;
struct Zdarzenie {
    LL gdzie;
    int typ, kto;
};
bool operator<(const Zdarzenie &a, const Zdarzenie &b) {
    if (a.gdzie != b.gdzie) return a.gdzie < b.gdzie;
    return a.typ < b.typ;
}
int n, ile;
int X[MAXN], Y[MAXN], R[MAXN], C[MAXN], px[MAXN], py[MAXN];
vector<int> filary[2 * MAXN];
LL koszt[2 * MAXN];

void pasma(int *t, int *wynik) {
    vector<Zdarzenie> z;
    for (int i = 0; i <= n + 1; i++) {
        z.push_back({(LL)t[i] - R[i], 0, i});
        z.push_back({(LL)t[i] + R[i], 1, i});
    }
    sort(z.begin(), z.end());
    int otwarte = 0;
    for (size_t i = 0; i < z.size(); i++) {
        if (z[i].typ == 0) {
            if (otwarte == 0) ile++;
            otwarte++;
            wynik[z[i].kto] = ile;
        } else
            otwarte--;
    }
}

int main() {
    scanf("%d", &n);
    scanf("%d %d %d %d", &X[0], &Y[0], &X[n + 1], &Y[n + 1]);
    for (int i = 1; i <= n; i++) scanf("%d %d %d %d", &X[i], &Y[i], &R[i], &C[i]);
    pasma(X, px);
    pasma(Y, py);
    for (int i = 1; i <= n; i++) {
        filary[px[i]].push_back(i);
        filary[py[i]].push_back(i);
    }
    for (int i = 0; i <= ile; i++) koszt[i] = DUZO;
    set<pair<LL, int> > s;
    koszt[py[0]] = 0;
    s.insert({0, py[0]});
    while (!s.empty()) {
        int v = s.begin()->second;
        s.erase(s.begin());
        for (int f : filary[v]) {
            int u = px[f] + py[f] - v;
            if (koszt[v] + C[f] < koszt[u]) {
                s.erase({koszt[u], u});
                koszt[u] = koszt[v] + C[f];
                s.insert({koszt[u], u});
            }
        }
    }
    LL odp = min(koszt[px[n + 1]], koszt[py[n + 1]]);
    if (odp == DUZO) odp = -1;
    printf("%lld\n", odp);
    return 0;
}
