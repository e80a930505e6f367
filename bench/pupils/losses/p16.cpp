#include <iostream>
#include <vector>
#include <queue>
using namespace std;
typedef long long lint;
int n, Xs, Ys, Xf, Yf;
int X[1007], Y[1007], R[1007], C[1007];
vector<pair<int, int> > G[2014];
lint D[2014];

bool styka(lint s1, lint r1, lint s2, lint r2) {
    return max(s1 - r1, s2 - r2) <= min(s1 + r1, s2 + r2);
}

int main() {
    cin >> n >> Xs >> Ys >> Xf >> Yf;
    for (int i = 1; i <= n; ++i) cin >> X[i] >> Y[i] >> R[i] >> C[i];
    Y[0] = Ys;
    int meta = 2 * n + 1;
    for (int i = 0; i <= n; ++i) {
        for (int j = 1; j <= n; ++j) {
            if (styka(Y[i], R[i], Y[j], R[j])) G[i].push_back({j, 0});
            if (i > 0 && styka(X[i], R[i], X[j], R[j])) G[i + n].push_back({j + n, 0});
        }
        if (styka(Y[i], R[i], Yf, 0)) G[i].push_back({meta, 0});
        if (i == 0) continue;
        if (styka(X[i], R[i], Xf, 0)) G[i + n].push_back({meta, 0});
        G[i].push_back({i + n, C[i]});
        G[i + n].push_back({i, C[i]});
    }
    for (int i = 1; i <= meta; ++i) D[i] = -1;
    priority_queue<pair<lint, int> > Q;
    Q.push({0, 0});
    while (!Q.empty()) {
        int v = Q.top().second;
        Q.pop();
        for (size_t i = 0; i < G[v].size(); ++i) {
            int u = G[v][i].first;
            int nowy = D[v] + G[v][i].second;
            if (D[u] == -1 || nowy < D[u]) {
                D[u] = nowy;
                Q.push({-D[u], u});
            }
        }
    }
    cout << D[meta] << "\n";
}
