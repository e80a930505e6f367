#include <bits/stdc++.h>
using namespace std;

const int POCZATEK = 1, KONIEC = 0;
struct zdarzenie { long long gdzie; int typ, kto; };
bool operator<(zdarzenie a, zdarzenie b) {
    if (a.gdzie != b.gdzie) return a.gdzie < b.gdzie;
    return a.typ < b.typ;
}
int n, pasy = 0;
vector<long long> r, c;

vector<int> miotla(vector<long long> srodki) {
    vector<zdarzenie> z;
    for (int i = 0; i < n; i++) {
        z.push_back({srodki[i] - r[i], POCZATEK, i});
        z.push_back({srodki[i] + r[i], KONIEC, i});
    }
    sort(z.begin(), z.end());
    vector<int> pas(n);
    int otwarte = 0;
    for (zdarzenie e : z) {
        if (e.typ == POCZATEK) {
            if (otwarte == 0) pasy++;
            otwarte++;
            pas[e.kto] = pasy;
        } else otwarte--;
    }
    return pas;
}

int main() {
    ios::sync_with_stdio(0);
    long long xs, ys, xf, yf;
    cin >> n >> xs >> ys >> xf >> yf;
    vector<long long> x(n), y(n);
    r.resize(n); c.resize(n);
    for (int i = 0; i < n; i++) cin >> x[i] >> y[i] >> r[i] >> c[i];
    vector<int> px = miotla(x), py = miotla(y);
    vector<vector<int>> filary(pasy + 1);
    vector<long long> ile(pasy + 1, LLONG_MAX);
    multimap<long long, int> kol;
    for (int i = 0; i < n; i++) {
        filary[px[i]].push_back(i);
        filary[py[i]].push_back(i);
        if (y[i] - r[i] <= ys && ys <= y[i] + r[i]) kol.insert({0, py[i]});
    }
    while (kol.size()) {
        long long k = kol.begin()->first;
        int p = kol.begin()->second;
        kol.erase(kol.begin());
        if (ile[p] != LLONG_MAX) continue;
        ile[p] = k;
        for (int f : filary[p]) kol.insert({k + c[f], px[f] + py[f] - p});
    }
    long long odp = LLONG_MAX;
    if (ys == yf) odp = 0;
    for (int i = 0; i < n; i++) {
        if (abs(x[i] - xf) <= r[i]) odp = min(odp, ile[px[i]]);
        if (abs(y[i] - yf) <= r[i]) odp = min(odp, ile[py[i]]);
    }
    if (odp == LLONG_MAX) cout << -1 << endl;
    else cout << odp << endl;
}
