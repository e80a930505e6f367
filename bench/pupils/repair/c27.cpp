#include <bits/stdc++.h>
using namespace std;
using ll = long long;
using pll = pair<ll,ll>;
const int N = 1e5+5;
ll x[N], y[N], r[N], c[N];
int gx[N], gy[N], K;
map<int,ll> kr[2*N];
ll dis[2*N];

void skaluj(ll *t, int *g, int n) {
    vector<int> p(n);
    iota(p.begin(), p.end(), 0);
    sort(p.begin(), p.end(), [&](int a, int b){ return t[a]-r[a] < t[b]-r[b]; });
    for (int i = 0; i < n; ) {
        ll e = t[p[i]]+r[p[i]];
        K++;
        while (i < n && t[p[i]]-r[p[i]] <= e) {
            e = max(e, t[p[i]]+r[p[i]]);
            g[p[i++]] = K;
        }
    }
}

int main() {
    ios_base::sync_with_stdio(0); cin.tie(0);
    int n; cin >> n;
    cin >> x[n] >> y[n] >> x[n+1] >> y[n+1];
    for (int i = 0; i < n; i++) cin >> x[i] >> y[i] >> r[i] >> c[i];
    skaluj(x, gx, n+2);
    skaluj(y, gy, n+2);
    for (int i = 0; i < n; i++) {
        kr[gx[i]][gy[i]] = kr[gy[i]][gx[i]] = c[i];
    }
    memset(dis, 0x3f, sizeof dis);
    priority_queue<pll, vector<pll>, greater<pll>> q;
    dis[gy[n]] = 0;
    q.push({0, gy[n]});
    while (!q.empty()) {
        pll a = q.top(); q.pop();
        if (a.first > dis[a.second]) continue;
        for (auto &b : kr[a.second])
            if (dis[b.first] > a.first + b.second) {
                dis[b.first] = a.first + b.second;
                q.push({dis[b.first], b.first});
            }
    }
    ll w = min(dis[gx[n+1]], dis[gy[n+1]]);
    // cerr << K << endl;
    cout << (w > 1e17 ? -1 : w) << '\n';
}
