#include <bits/stdc++.h>
using namespace std;
typedef long long LL;
int n, K;
LL xs, ys, xf, yf;
LL X[100001], Y[100001], R[100001], C[100001];
map<int, LL> g[200010];
LL d[200010];

// koniec przedzialu -> numer
map<LL, int> zrob(vector<pair<LL, LL>> &p)
{
    map<LL, int> m;
    sort(p.begin(), p.end());
    int i = 0;
    while (i < (int)p.size())
    {
        LL k = p[i].second;
        while (i < (int)p.size() && p[i].first <= k)
        {
            k = max(k, p[i].second);
            i++;
        }
        m[k] = K++;
    }
    return m;
}

int main()
{
    scanf("%d%lld%lld%lld%lld", &n, &xs, &ys, &xf, &yf);
    vector<pair<LL, LL>> a, b;
    for (int i = 0; i < n; i++)
    {
        scanf("%lld%lld%lld%lld", X + i, Y + i, R + i, C + i);
        a.push_back({X[i] - R[i], X[i] + R[i]});
        b.push_back({Y[i] - R[i], Y[i] + R[i]});
    }
    a.push_back({xf, xf}); b.push_back({yf, yf}); b.push_back({ys, ys});
    auto mx = zrob(a), my = zrob(b);
    for (int i = 0; i < n; i++)
    {
        int u = mx.lower_bound(X[i])->second;
        int v = my.lower_bound(Y[i])->second;
        g[u][v] = C[i];
        g[v][u] = C[i];
    }
    memset(d, 63, sizeof d);
    int s = my.lower_bound(ys)->second;
    d[s] = 0;
    set<pair<LL, int>> q = {{0, s}};
    while (!q.empty())
    {
        int u = (*q.begin()).second;
        q.erase(q.begin());
        for (auto it : g[u])
            if (d[u] + it.second < d[it.first])
            {
                q.erase({d[it.first], it.first});
                d[it.first] = d[u] + it.second;
                q.insert({d[it.first], it.first});
            }
    }
    LL w = min(d[mx.lower_bound(xf)->second], d[my.lower_bound(yf)->second]);
    printf("%lld\n", w > 1e17 ? -1LL : w);
}
