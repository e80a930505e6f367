#include <bits/stdc++.h>
using namespace std;
using ll = long long;

struct DSU {
    vector<int> p;
    DSU(int n) : p(n) { iota(p.begin(), p.end(), 0); }
    int find(int a) { return p[a] == a ? a : p[a] = find(p[a]); }
    void join(int a, int b) { p[find(a)] = find(b); }
};

int main() {
    cin.tie(0)->sync_with_stdio(0);
    int n;
    ll xs, ys, xf, yf;
    cin >> n >> xs >> ys >> xf >> yf;
    vector<ll> x(n), y(n), r(n), c(n);
    for (int i = 0; i < n; i++)
        cin >> x[i] >> y[i] >> r[i] >> c[i];
    DSU d(2 * n);
    auto build = [&](vector<ll>& a, int off) {
        vector<int> o(n);
        iota(o.begin(), o.end(), 0);
        sort(o.begin(), o.end(), [&](int i, int j) { return a[i] - r[i] < a[j] - r[j]; });
        ll mx = a[o[0]] + r[o[0]];
        for (int i = 1; i < n; i++) {
            if (a[o[i]] - r[o[i]] <= mx) d.join(o[i] + off, o[i - 1] + off);
            mx = max(mx, a[o[i]] + r[o[i]]);
        }
    };
    build(y, 0);
    build(x, n);
    vector<vector<pair<int, ll>>> adj(2 * n);
    priority_queue<pair<ll, int>, vector<pair<ll, int>>, greater<>> pq;
    for (int i = 0; i < n; i++) {
        int a = d.find(i), b = d.find(i + n);
        adj[a].emplace_back(b, c[i]);
        adj[b].emplace_back(a, c[i]);
        if (abs(y[i] - ys) <= r[i]) pq.emplace(0, a);
    }
    vector<ll> dist(2 * n, 4e18);
    while (!pq.empty()) {
        auto [k, v] = pq.top();
        pq.pop();
        if (dist[v] <= k) continue;
        dist[v] = k;
        for (auto [u, w] : adj[v]) pq.emplace(k + w, u);
    }
    ll ans = 4e18;
    for (int i = 0; i < n; i++) {
        if (abs(y[i] - yf) <= r[i]) ans = min(ans, dist[d.find(i)]);
        if (abs(x[i] - xf) <= r[i]) ans = min(ans, dist[d.find(i + n)]);
    }
    cout << (ans > 1e18 ? -1 : ans) << "\n";
}
