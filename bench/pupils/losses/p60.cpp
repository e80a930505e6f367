#include <bits/stdc++.h>
using namespace std;

int n, x[1001], y[1001], r[1001], c[1001];
bool juz[1001][2];

bool trafia(int s1, int w1, int s2, int w2) {
    return abs(s1 - s2) <= w1 + w2;
}

int main() {
    int xf, yf;
    cin >> n >> x[0] >> y[0] >> xf >> yf;
    for (int i = 1; i <= n; i++)
        cin >> x[i] >> y[i] >> c[i] >> r[i];
    set<tuple<int, int, int>> kolejka;
    kolejka.insert({0, 0, 0});
    while (kolejka.size()) {
        auto [koszt, v, pion] = *kolejka.begin();
        kolejka.erase(kolejka.begin());
        if (juz[v][pion]) continue;
        juz[v][pion] = true;
        int *t = pion ? x : y;
        if (trafia(t[v], r[v], pion ? xf : yf, 0)) {
            cout << koszt << "\n";
            return 0;
        }
        if (v) kolejka.insert({koszt + c[v], v, !pion});
        for (int u = 1; u <= n; u++)
            if (!juz[u][pion] && trafia(t[v], r[v], t[u], r[u]))
                kolejka.insert({koszt, u, pion});
    }
    cout << "-1\n";
}
