#include <bits/stdc++.h>
using namespace std;
const int N = 1e5 + 7;
int szef[N];
int Find(int a) { while (szef[a] != a) a = szef[a] = szef[szef[a]]; return a; }
void Union(int a, int b) { szef[Find(a)] = Find(b); }
vector<tuple<long long, long long, int>> v[2];
int main() {
    ios_base::sync_with_stdio(false);
    cin.tie(nullptr);
    long long n, a, b, x, y, r, c;
    cin >> n >> a >> b >> x >> y;
    iota(szef, szef + N, 0);
    v[1].emplace_back(b, b, 0);
    v[0].emplace_back(x, x, n + 1);
    v[1].emplace_back(y, y, n + 1);
    for (int i = 1; i <= n; i++) {
        cin >> x >> y >> r >> c;
        v[0].emplace_back(x - r, x + r, i);
        v[1].emplace_back(y - r, y + r, i);
    }
    for (auto &os : v) {
        sort(os.begin(), os.end());
        long long zasieg = LLONG_MIN;
        int pop = 0;
        for (auto [l, p, id] : os) {
            if (l <= zasieg) Union(id, pop);
            zasieg = max(zasieg, p);
            pop = id;
        }
    }
    cout << (Find(0) == Find(n + 1) ? "0" : "-1") << '\n';
}
