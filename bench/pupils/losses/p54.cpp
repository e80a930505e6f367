#include <bits/stdc++.h>
using namespace std;
using ll = long long;
using pll = pair<ll, ll>;
#define all(x) x.begin(), x.end()

vector<pll> scal(vector<pll> v) {
    sort(all(v));
    vector<pll> w;
    for (pll p : v) {
        if (w.empty() || p.first > w.back().second) w.push_back(p);
        else w.back().second = p.second;
    }
    return w;
}
int szukaj(vector<pll> &w, ll x) {
    int i = upper_bound(all(w), pll(x, 1e18)) - w.begin() - 1;
    return i;
}
int main() {
    ios::sync_with_stdio(0); cin.tie(0);
    ll n, sx, sy, fx, fy;
    cin >> n >> sx >> sy >> fx >> fy;
    vector<ll> x(n), y(n), r(n), c(n);
    vector<pll> a = {{fx, fx}}, b = {{sy, sy}, {fy, fy}};
    for (int i = 0; i < n; i++) {
        cin >> x[i] >> y[i] >> r[i] >> c[i];
        a.push_back({x[i] - r[i], x[i] + r[i]});
        b.push_back({y[i] - r[i], y[i] + r[i]});
    }
    a = scal(a); b = scal(b);
    int m = a.size();
    vector<vector<pll>> g(m + b.size());
    for (int i = 0; i < n; i++) {
        int u = szukaj(a, x[i]), v = m + szukaj(b, y[i]);
        g[u].push_back({v, c[i]});
        g[v].push_back({u, c[i]});
    }
    vector<ll> d(g.size(), 1e18);
    priority_queue<pll, vector<pll>, greater<pll>> q;
    q.push({0, m + szukaj(b, sy)});
    while (q.size()) {
        auto [k, v] = q.top(); q.pop();
        if (d[v] <= k) continue;
        d[v] = k;
        for (auto [u, w] : g[v]) q.push({k + w, u});
    }
    ll odp = min(d[szukaj(a, fx)], d[m + szukaj(b, fy)]);
    cout << (odp < 1e18 ? odp : -1) << '\n';
}
