#include <bits/stdc++.h>
using namespace std;
typedef long long ll;
const ll OFF = 10000000000LL; // x trzymam dalej na tej samej osi
map<ll, ll> kawalki;

void wrzuc(ll l, ll p) {
    while (1) {
        auto it = kawalki.upper_bound(p);
        if (it == kawalki.begin()) break;
        --it;
        if (it->second < l) break;
        l = min(l, it->first); p = max(p, it->second);
        kawalki.erase(it);
    }
    kawalki[l] = p;
}
vector<ll> pocz;
int ktory(ll a) { return upper_bound(pocz.begin(), pocz.end(), a) - pocz.begin() - 1; }
ll x[100100], y[100100], c[100100], d[200100];
vector<pair<int, int>> g[200100];

int main() {
    ll n, xs, ys, xf, yf, r;
    scanf("%lld%lld%lld%lld%lld", &n, &xs, &ys, &xf, &yf);
    wrzuc(ys, ys); wrzuc(yf, yf); wrzuc(xf + OFF, xf + OFF);
    for (int i = 0; i < n; i++) {
        scanf("%lld%lld%lld%lld", &x[i], &y[i], &r, &c[i]);
        x[i] += OFF;
        wrzuc(x[i] - r, x[i] + r); wrzuc(y[i] - r, y[i] + r);
    }
    for (auto k : kawalki) pocz.push_back(k.first);
    for (int i = 0; i < n; i++) {
        int a = ktory(x[i]), b = ktory(y[i]);
        g[a].push_back({b, c[i]}); g[b].push_back({a, c[i]});
    }
    priority_queue<pair<ll, int>> q;
    q.push({-1, ktory(ys)});
    while (!q.empty()) {
        ll k = -q.top().first; int v = q.top().second; q.pop();
        if (d[v]) continue;
        d[v] = k;
        for (auto e : g[v]) if (!d[e.first]) q.push({-k - e.second, e.first});
    }
    ll a = d[ktory(yf)], b = d[ktory(xf + OFF)];
    if (a == 0 || b == 0) printf("%lld\n", a + b - 1);
    else printf("%lld\n", min(a, b) - 1);
}
