#include <algorithm>
#include <iostream>
#include <set>
#include <vector>

typedef long long LL;
const LL INF = 1e9 + 7;

struct Axis
{
    std::vector<std::pair<LL, LL>> raw, merged;
    void build()
    {
        std::sort(raw.begin(), raw.end());
        for (auto &s : raw)
        {
            if (merged.empty() || merged.back().second < s.first)
                merged.push_back(s);
            else if (merged.back().second < s.second)
                merged.back().second = s.second;
        }
    }
    int find(LL p)
    {
        int lo = 0, hi = merged.size() - 1;
        while (lo <= hi)
        {
            int mid = (lo + hi) / 2;
            if (p < merged[mid].first) hi = mid - 1;
            else if (p > merged[mid].second) lo = mid + 1;
            else return mid;
        }
        return -1;
    }
} ox, oy;

int main()
{
    std::ios::sync_with_stdio(false);
    int n;
    LL sx, sy, fx, fy;
    std::cin >> n >> sx >> sy >> fx >> fy;
    std::vector<LL> x(n), y(n), cost(n);
    for (int i = 0; i < n; ++i)
    {
        LL r;
        std::cin >> x[i] >> y[i] >> r >> cost[i];
        ox.raw.emplace_back(x[i] - r, x[i] + r);
        oy.raw.emplace_back(y[i] - r, y[i] + r);
    }
    oy.raw.emplace_back(sy, sy);
    ox.build();
    oy.build();
    std::vector<std::vector<std::pair<int, LL>>> adj(2 * n + 2);
    for (int i = 0; i < n; ++i)
    {
        int a = ox.find(x[i]), b = n + oy.find(y[i]);
        adj[a].emplace_back(b, cost[i]);
        adj[b].emplace_back(a, cost[i]);
    }
    std::vector<LL> dist(2 * n + 2, INF);
    std::set<std::pair<LL, int>> todo;
    dist[n + oy.find(sy)] = 0;
    todo.insert({0, n + oy.find(sy)});
    while (!todo.empty())
    {
        int v = todo.begin()->second;
        todo.erase(todo.begin());
        for (auto [u, w] : adj[v])
            if (dist[v] + w < dist[u])
            {
                todo.erase({dist[u], u});
                dist[u] = dist[v] + w;
                todo.insert({dist[u], u});
            }
    }
    LL answer = INF;
    if (ox.find(fx) != -1) answer = std::min(answer, dist[ox.find(fx)]);
    if (oy.find(fy) != -1) answer = std::min(answer, dist[n + oy.find(fy)]);
    std::cout << (answer == INF ? -1 : answer) << '\n';
}
