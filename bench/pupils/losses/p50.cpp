#include <bits/stdc++.h>
#define int long long
using namespace std;

double X[100005], Y[100005], R[100005];
int C[100005];
int n;

vector<double> poczatki(double *T) {
  vector<double> a, b, wyn;
  for (int i = 0; i <= n + 1; i++) {
    a.push_back(T[i] - R[i] - 0.25);
    b.push_back(T[i] + R[i] + 0.25);
  }
  sort(a.begin(), a.end());
  sort(b.begin(), b.end());
  for (int i = 0; i <= n + 1; i++)
    if (i == 0 or a[i] > b[i - 1]) wyn.push_back(a[i]);
  return wyn;
}
int daj() { int a; cin >> a; return a; }

int32_t main() {
  cin.tie(0)->sync_with_stdio(0);
  n = daj();
  X[0] = daj(); Y[0] = daj(); X[n + 1] = daj(); Y[n + 1] = daj();
  for (int i = 1; i <= n; i++) { X[i] = daj(); Y[i] = daj(); R[i] = daj(); C[i] = daj(); }
  auto px = poczatki(X), py = poczatki(Y);
  auto pion = [&](int i) -> int { return 2 * (lower_bound(px.begin(), px.end(), X[i]) - px.begin()); };
  auto poziom = [&](int i) -> int { return 2 * (lower_bound(py.begin(), py.end(), Y[i]) - py.begin()) + 1; };
  vector<vector<array<int, 2>>> G(2 * n + 10);
  for (int i = 1; i <= n; i++) {
    int a = pion(i), b = poziom(i);
    G[a].push_back({b, C[i]});
    G[b].push_back({a, C[i]});
  }
  vector<bool> byl(G.size());
  multimap<int, int> q{{0, pion(n + 1)}, {0, poziom(n + 1)}};
  int meta = poziom(0);
  while (not q.empty()) {
    auto [d, v] = *q.begin();
    q.erase(q.begin());
    if (v == meta) { cout << d; return 0; }
    if (byl[v]) continue;
    byl[v] = true;
    for (auto [u, w] : G[v]) if (not byl[u]) q.emplace(d + w, u);
  }
  cout << -1;
}
