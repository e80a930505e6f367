#include <bits/stdc++.h>
using namespace std;
using ll = long long;
struct Os {
    map<ll, ll> m;
    void wstaw(ll a, ll b) {
        auto it = m.upper_bound(b);
        while (it != m.begin()) {
            --it;
            if (it->second < a) break;
            a = min(a, it->first);
            b = max(b, it->second);
            it = m.erase(it);
        }
        m[a] = b;
    }
    ll pas(ll p) { return prev(m.upper_bound(p))->first; }
} ox, oy;
unordered_map<ll, vector<pair<ll, ll>>> kraw;
unordered_set<ll> byl;
int main() {
    ios::sync_with_stdio(false);
    ll n, xs, ys, xf, yf;
    cin >> n >> xs >> ys >> xf >> yf;
    vector<array<ll, 4>> f(n);
    ox.wstaw(xf, xf); oy.wstaw(yf, yf); oy.wstaw(ys, ys);
    for (auto &[x, y, r, c] : f) {
        cin >> x >> y >> r >> c;
        ox.wstaw(x - r, x + r);
        oy.wstaw(y - r, y + r);
    }
    for (auto &[x, y, r, c] : f) {
        ll a = 2 * ox.pas(x), b = 2 * oy.pas(y) + 1;
        kraw[a].push_back({b, c});
        kraw[b].push_back({a, c});
    }
    ll m1 = 2 * ox.pas(xf), m2 = 2 * oy.pas(yf) + 1;
    set<pair<ll, ll>> s = {{0, 2 * oy.pas(ys) + 1}};
    byl.insert(s.begin()->second);
    while (!s.empty()) {
        auto [d, v] = *s.begin();
        s.erase(s.begin());
        if (v == m1 || v == m2) { cout << d << '\n'; return 0; }
        for (auto [u, c] : kraw[v])
            if (byl.insert(u).second) s.insert({d + c, u});
    }
    cout << "-1\n";
}
