#include <bits/stdc++.h>
using namespace std;
#define int long long
#define debug(x) cout << #x << " = " << x << endl

const int N = 1e5 + 5;
int n, ile;
array<int, 2> s[N], grupa[N];
int r[N], c[N];
map<int, int> graf[2 * N];
int d[2 * N];

signed main() {
    ios::sync_with_stdio(0);
    cin.tie(0);
    cin >> n >> s[0][0] >> s[0][1] >> s[1][0] >> s[1][1];
    for (int i = 2; i <= n + 1; i++) cin >> s[i][0] >> s[i][1] >> r[i] >> c[i];
    vector<int> id(n + 2);
    iota(id.begin(), id.end(), 0);
    for (int k = 0; k < 2; k++) {
        sort(id.begin(), id.end(), [&](int i, int j) { return s[i][k] - r[i] < s[j][k] - r[j]; });
        int doo = -1e12;
        for (int i : id) {
            if (s[i][k] - r[i] > doo) d[++ile] = 1e18;
            doo = max(doo, s[i][k] + r[i]);
            grupa[i][k] = ile;
        }
    }
    for (int i = 2; i <= n + 1; i++) {
        auto [a, b] = grupa[i];
        graf[a][b] = graf[b][a] = c[i];
    }
    priority_queue<pair<int, int>> q;
    q.push({0, grupa[0][1]});
    while (!q.empty()) {
        int k = -q.top().first, v = q.top().second;
        q.pop();
        if (d[v] <= k) continue;
        d[v] = k;
        for (auto [u, w] : graf[v]) q.push({-k - w, u});
    }
    int ans = min(d[grupa[1][0]], d[grupa[1][1]]);
    if (ans == 1e18) {
        debug(ile);
        ans = -1;
    }
    cout << ans << '\n';
}
