#include <bits/stdc++.h>
using namespace std;
#define int long long
#define pii pair<int,int>
#define all(a) a.begin(),a.end()
constexpr int inf = 1e9+7;
constexpr int M = 1<<18;

vector<pii> kr[M];
int dp[M];

vector<int> poczatki(vector<pii> a) {
   sort(all(a));
   vector<int> res = {a[0].first};
   int e = a[0].second;
   for (pii p : a) {
      if (p.first > e) res.push_back(p.first);
      e = max(e, p.second);
   }
   return res;
}
int ktory(vector<int> &a, int w) {
   return upper_bound(all(a), w) - a.begin() - 1;
}
void dijkstra(int s) {
   fill(dp, dp+M, inf);
   priority_queue<pii, vector<pii>, greater<pii>> q;
   dp[s] = 0; q.push({0, s});
   while (!q.empty()) {
      pii a = q.top(); q.pop();
      if (a.first > dp[a.second]) continue;
      for (pii b : kr[a.second]) {
         if (a.first + b.second < dp[b.first]) {
            dp[b.first] = a.first + b.second;
            q.push({dp[b.first], b.first});
         }
      }
   }
}
int32_t main() {
   ios::sync_with_stdio(0); cin.tie(0);
   int n, sx, sy, fx, fy;
   cin >> n >> sx >> sy >> fx >> fy;
   vector<array<int,4>> f(n);
   vector<pii> X = {{fx,fx}}, Y = {{sy,sy},{fy,fy}};
   for (auto &a : f) {
      cin >> a[0] >> a[1] >> a[2] >> a[3];
      X.push_back({a[0]-a[2], a[0]+a[2]});
      Y.push_back({a[1]-a[2], a[1]+a[2]});
   }
   auto px = poczatki(X), py = poczatki(Y);
   for (auto &a : f) {
      int u = 2*ktory(px, a[0]), v = 2*ktory(py, a[1])+1;
      kr[u].push_back({v, a[3]});
      kr[v].push_back({u, a[3]});
   }
   dijkstra(2*ktory(py, sy)+1);
   int res = min(dp[2*ktory(px, fx)], dp[2*ktory(py, fy)+1]);
   if (res >= inf) cout << "-1\n";
   else cout << res << '\n';
}
