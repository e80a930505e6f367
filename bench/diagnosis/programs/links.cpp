// No bands: each beam gets a free edge to the earlier one that reaches farthest.
#include <bits/stdc++.h>
#define ll long long
#define FOR(i, a, b) for (int i = a; i < b; i++)
using namespace std;
const int N = 1e5 + 5;
const ll oo = 2e18;
int n, m, head[2 * N], nxt[6 * N], to[6 * N], w[6 * N], ord[N];
ll p[2][N], r[N], dist[2 * N];
int axis;
void edge(int a, int b, int c) {
    nxt[++m] = head[a]; head[a] = m; to[m] = b; w[m] = c;
    nxt[++m] = head[b]; head[b] = m; to[m] = a; w[m] = c;
}
bool before(int a, int b) {
    return p[axis][a] - r[a] < p[axis][b] - r[b];
}
int main() {
    ios_base::sync_with_stdio(0);
    ll xs, ys, xf, yf;
    cin >> n >> xs >> ys >> xf >> yf;
    FOR(i, 0, n) {
        int c;
        cin >> p[1][i] >> p[0][i] >> r[i] >> c;
        edge(2 * i, 2 * i + 1, c);
    }
    for (axis = 0; axis < 2; axis++) {
        iota(ord, ord + n, 0);
        sort(ord, ord + n, before);
        int lead = ord[0];
        FOR(k, 1, n) {
            int i = ord[k];
            if (p[axis][i] - r[i] <= p[axis][lead] + r[lead]) edge(2 * i + axis, 2 * lead + axis, 0);
            if (p[axis][i] + r[i] > p[axis][lead] + r[lead]) lead = i;
        }
    }
    priority_queue<pair<ll, int>> pq;
    FOR(i, 0, 2 * n) dist[i] = oo;
    FOR(i, 0, n) if (abs(p[0][i] - ys) <= r[i]) dist[2 * i] = 0, pq.push({0, 2 * i});
    while (pq.size()) {
        ll d = -pq.top().first;
        int v = pq.top().second;
        pq.pop();
        if (d != dist[v]) continue;
        for (int e = head[v]; e; e = nxt[e])
            if (dist[v] + w[e] < dist[to[e]]) dist[to[e]] = dist[v] + w[e], pq.push({-dist[to[e]], to[e]});
    }
    ll ans = ys == yf ? 0 : oo;
    FOR(i, 0, n) {
        if (abs(p[0][i] - yf) <= r[i]) ans = min(ans, dist[2 * i]);
        if (abs(p[1][i] - xf) <= r[i]) ans = min(ans, dist[2 * i + 1]);
    }
    cout << (ans == oo ? -1 : ans) << '\n';
}
