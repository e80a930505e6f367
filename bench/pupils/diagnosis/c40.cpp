#include <bits/stdc++.h>
using namespace std;
struct odc { long long l, p; int id; };
bool por(odc a, odc b) { return a.p < b.p; }
odc H[100005], V[100005];
int gh[100005], gv[100005], cena[100005];
vector<pair<int,int>> E[200020];
long long dist[200020];

int main()
{
    ios_base::sync_with_stdio(0);
    int n, xs, ys, xf, yf;
    cin >> n >> xs >> ys >> xf >> yf;
    for (int i = 0; i < n; i++) {
        long long x, y, r;
        cin >> x >> y >> r >> cena[i];
        H[i] = {y - r, y + r, i};
        V[i] = {x - r, x + r, i};
    }
    sort(H, H + n, por);
    sort(V, V + n, por);
    int cnt = 0, start = 0, k1 = 200015, k2 = 200015;
    long long e = -1e15;
    for (int i = 0; i < n; i++) {
        if (H[i].l > e) cnt++;
        e = max(e, H[i].p);
        gh[H[i].id] = cnt;
        if (H[i].l <= ys && H[i].p >= ys) start = cnt;
        if (H[i].l <= yf && H[i].p >= yf) k1 = cnt;
    }
    e = -1e15;
    for (int i = 0; i < n; i++) {
        if (V[i].l > e) cnt++;
        e = max(e, V[i].p);
        gv[V[i].id] = cnt;
        if (V[i].l <= xf && V[i].p >= xf) k2 = cnt;
    }
    for (int i = 0; i < n; i++) {
        E[gh[i]].push_back({gv[i], cena[i]});
    }
    memset(dist, 63, sizeof dist);
    dist[start] = 0;
    set<pair<long long,int>> S = {{0, start}};
    while (S.size()) {
        auto a = *S.begin(); S.erase(a);
        if (a.first != dist[a.second]) continue;
        for (auto b : E[a.second])
            if (a.first + b.second < dist[b.first]) {
                dist[b.first] = a.first + b.second;
                S.insert({dist[b.first], b.first});
            }
    }
    long long w = min(dist[k1], dist[k2]);
    if (ys == yf) w = 0;
    cout << (w > 1e18 ? -1 : w) << "\n";
}
