// For C = 0: one union-find over the pillars, the source's line and the target's two lines.
#include <algorithm>
#include <iostream>
#include <vector>
using namespace std;
vector<int> szef;
int znajdz(int a) {
    while (szef[a] != a) a = szef[a] = szef[szef[a]];
    return a;
}
void polacz(int a, int b) {
    szef[znajdz(a)] = znajdz(b);
}
struct Odcinek { long long od, dokad; int nr; };
void sklej(vector<Odcinek> &v) {
    sort(v.begin(), v.end(), [](const Odcinek &a, const Odcinek &b) { return a.od < b.od; });
    long long koniec = -3000000000LL;
    for (int i = 0; i < (int)v.size(); i++) {
        if (i > 0 && v[i].od <= koniec) polacz(v[i].nr, v[i - 1].nr);
        koniec = max(koniec, v[i].dokad);
    }
}
int main() {
    ios::sync_with_stdio(false);
    int n;
    long long xs, ys, xf, yf;
    cin >> n >> xs >> ys >> xf >> yf;
    szef.resize(n + 3);
    for (int i = 0; i < n + 3; i++) szef[i] = i;
    vector<Odcinek> poziome = {{ys, ys, n}, {yf, yf, n + 1}}, pionowe = {{xf, xf, n + 2}};
    for (int i = 0; i < n; i++) {
        long long x, y, r, c;
        cin >> x >> y >> r >> c;
        poziome.push_back({y - r, y + r, i});
        pionowe.push_back({x - r, x + r, i});
    }
    sklej(poziome);
    sklej(pionowe);
    bool da = znajdz(n) == znajdz(n + 1) || znajdz(n) == znajdz(n + 2);
    cout << (da ? 0 : -1) << "\n";
}
