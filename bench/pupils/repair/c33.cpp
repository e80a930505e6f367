#include <bits/stdc++.h>
using namespace std;

class Pillar {
public:
    long long x, y, r, c;
};

vector<Pillar> p;

bool sameRow(int a, int b) { return abs(p[a].y - p[b].y) <= p[a].r + p[b].r; }
bool sameCol(int a, int b) { return (p[a].x - p[b].x) <= p[a].r + p[b].r; }

int main() {
    int n;
    Pillar s{}, t{};
    cin >> n >> s.x >> s.y >> t.x >> t.y;
    p.resize(n);
    for (int i = 0; i < n; i++) cin >> p[i].x >> p[i].y >> p[i].r >> p[i].c;
    p.push_back(s);
    p.push_back(t);

    vector<int> row(n + 2, -1), col(n + 2, -1);
    function<void(int, int)> goRow = [&](int v, int id) {
        row[v] = id;
        for (int u = 0; u < n + 2; u++) if (row[u] < 0 && sameRow(v, u)) goRow(u, id);
    };
    function<void(int, int)> goCol = [&](int v, int id) {
        col[v] = id;
        for (int u = 0; u < n + 2; u++) if (col[u] < 0 && sameCol(v, u)) goCol(u, id);
    };
    int k = 0;
    for (int i = 0; i < n + 2; i++) {
        if (row[i] < 0) goRow(i, k++);
        if (col[i] < 0) goCol(i, k++);
    }

    vector<long long> dp(k, 1e16);
    dp[row[n]] = 0;
    for (int rep = 0; rep < k; rep++)
        for (int i = 0; i < n; i++) {
            dp[col[i]] = min(dp[col[i]], dp[row[i]] + p[i].c);
            dp[row[i]] = min(dp[row[i]], dp[col[i]] + p[i].c);
        }
    long long res = min(dp[row[n + 1]], dp[col[n + 1]]);
    if (res >= 1e16) res = -1;
    cout << res << "\n";
}
