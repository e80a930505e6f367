#include <iostream>
#include <vector>
#include <algorithm>
using namespace std;

long long x[100005], y[100005], r[100005];
int kol[100005];
vector<int> G[100005];
bool vis[100005];

bool cx(int a, int b) { return x[a] - r[a] < x[b] - r[b]; }
bool cy(int a, int b) { return y[a] - r[a] < y[b] - r[b]; }

void dfs(int v) {
    vis[v] = true;
    for (int u : G[v])
        if (!vis[u]) dfs(u);
}

int main() {
    ios_base::sync_with_stdio(0);
    long long n, xs, ys, xf, yf, c;
    cin >> n >> xs >> ys >> xf >> yf;
    for (int i = 0; i < n; i++) {
        cin >> x[i] >> y[i] >> r[i] >> c;
        kol[i] = i;
    }
    sort(kol, kol + n, cx);
    long long maks = x[kol[0]] + r[kol[0]];
    for (int i = 1; i < n; i++) {
        int a = kol[i], b = kol[i - 1];
        if (x[a] - r[a] <= maks) {
            G[a].push_back(b);
            G[b].push_back(a);
        }
        maks = max(maks, x[a] + r[a]);
    }
    sort(kol, kol + n, cy);
    for (int i = 1; i < n; i++) {
        int a = kol[i], b = kol[i - 1];
        if (y[a] - r[a] <= maks) {
            G[a].push_back(b);
            G[b].push_back(a);
        }
        maks = max(maks, y[a] + r[a]);
    }
    for (int i = 0; i < n; i++)
        if (!vis[i] && y[i] - r[i] <= ys && ys <= y[i] + r[i]) dfs(i);
    bool ok = (ys == yf);
    for (int i = 0; i < n; i++) {
        if (!vis[i]) continue;
        if (x[i] - r[i] <= xf && xf <= x[i] + r[i]) ok = true;
        if (y[i] - r[i] <= yf && yf <= y[i] + r[i]) ok = true;
    }
    cout << (ok ? 0 : -1) << endl;
}
