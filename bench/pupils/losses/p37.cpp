#include <bits/stdc++.h>
using namespace std;
using LL = long long;
using VP = vector<pair<LL, LL>>;

struct Stan {
    LL koszt; int v;
    bool operator<(const Stan& o) const { return koszt < o.koszt; }
};

int ktory(VP pasy, LL p) {
    int lo = 0, hi = pasy.size() - 1;
    while (lo < hi) {
        int mid = (lo + hi) / 2;
        if (pasy[mid].second < p) lo = mid + 1;
        else hi = mid;
    }
    return lo;
}

int main() {
    ios_base::sync_with_stdio(false);
    int n; LL xs, ys, xf, yf;
    cin >> n >> xs >> ys >> xf >> yf;
    vector<LL> X(n), Y(n), C(n);
    VP we[2], pasy[2];
    we[0].push_back({xf, xf});
    we[1].push_back({ys, ys});
    we[1].push_back({yf, yf});
    for (int i = 0; i < n; i++) {
        LL r;
        cin >> X[i] >> Y[i] >> r >> C[i];
        we[0].push_back({X[i] - r, X[i] + r});
        we[1].push_back({Y[i] - r, Y[i] + r});
    }
    for (int k = 0; k < 2; k++) {
        sort(we[k].begin(), we[k].end());
        for (auto p : we[k]) {
            if (pasy[k].size() && p.first <= pasy[k].back().second) pasy[k].back().second = max(pasy[k].back().second, p.second);
            else pasy[k].push_back(p);
        }
    }
    vector<vector<Stan>> g(2 * n + 8);
    for (int i = 0; i < n; i++) {
        int a = ktory(pasy[0], X[i]) * 2, b = ktory(pasy[1], Y[i]) * 2 + 1;
        g[a].push_back({C[i], b});
        g[b].push_back({C[i], a});
    }
    vector<LL> wyn(2 * n + 8, LLONG_MAX);
    priority_queue<Stan> pq;
    pq.push({0, ktory(pasy[1], ys) * 2 + 1});
    while (!pq.empty()) {
        Stan s = pq.top(); pq.pop();
        if (wyn[s.v] != LLONG_MAX) continue;
        wyn[s.v] = s.koszt;
        for (Stan e : g[s.v]) pq.push({s.koszt + e.koszt, e.v});
    }
    LL w = min(wyn[ktory(pasy[0], xf) * 2], wyn[ktory(pasy[1], yf) * 2 + 1]);
    cout << (w == LLONG_MAX ? -1 : w) << "\n";
}
