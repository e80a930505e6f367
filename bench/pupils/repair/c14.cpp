#include <bits/stdc++.h>
using namespace std;
typedef long long i64;

struct Axis {
    vector<pair<i64, i64>> raw;
    vector<i64> L, R;
    void build() {
        sort(raw.begin(), raw.end());
        for (auto p : raw) {
            if (!R.empty() && p.first <= R.back()) R.back() = max(R.back(), p.second);
            else { L.push_back(p.first); R.push_back(p.second); }
        }
    }
    int get(i64 p) {
        int k = lower_bound(L.begin(), L.end(), p) - L.begin();
        if (k == 0) return -1;
        k--;
        return p <= R[k] ? k : -1;
    }
} H, V;

int main() {
    cin.tie(0)->sync_with_stdio(0);
    int n; i64 xs, ys, xf, yf;
    cin >> n >> xs >> ys >> xf >> yf;
    vector<i64> x(n), y(n), r(n), c(n);
    for (int i = 0; i < n; ++i) {
        cin >> x[i] >> y[i] >> r[i] >> c[i];
        H.raw.push_back({y[i] - r[i], y[i] + r[i]});
        V.raw.push_back({x[i] - r[i], x[i] + r[i]});
    }
    if (ys == yf) return cout << 0, 0;
    H.build(); V.build();
    int h = H.L.size(), all = h + V.L.size();
    vector<vector<pair<int, i64>>> e(all);
    for (int i = 0; i < n; ++i) {
        int a = H.get(y[i]), b = V.get(x[i]);
        if (a < 0 || b < 0) continue;
        e[a].push_back({b + h, c[i]});
        e[b + h].push_back({a, c[i]});
    }
    int s = H.get(ys);
    if (s < 0) return cout << -1, 0;
    vector<i64> d(all, LLONG_MAX);
    set<pair<i64, int>> todo = {{0, s}};
    d[s] = 0;
    while (!todo.empty()) {
        int v = todo.begin()->second;
        todo.erase(todo.begin());
        for (auto [u, w] : e[v])
            if (d[v] + w < d[u]) {
                todo.erase({d[u], u});
                d[u] = d[v] + w;
                todo.insert({d[u], u});
            }
    }
    i64 best = LLONG_MAX;
    if (H.get(yf) >= 0) best = d[H.get(yf)];
    if (V.get(xf) >= 0) best = min(best, d[h + V.get(xf)]);
    cout << (best == LLONG_MAX ? -1 : best);
}
