#include <algorithm>
#include <cstdio>
#include <set>
#include <tuple>
#include <vector>
using namespace std;

const int START = 1, END = 0;
const int MAXN = 100010;
vector<tuple<int, int, int>> evX, evY;
int idX[MAXN], idY[MAXN], cost[MAXN];
vector<pair<int, int>> adj[4 * MAXN];
long long dist[4 * MAXN];
int cnt = 0;

void sweep(vector<tuple<int, int, int>>& ev, int* id) {
  sort(ev.begin(), ev.end());
  int open = 0;
  for (auto [pos, type, who] : ev) {
    if (type == START) {
      if (open == 0) cnt++;
      open++;
      id[who] = cnt;
    } else {
      open--;
    }
  }
}

void add(vector<tuple<int, int, int>>& ev, int mid, int r, int who) {
  ev.emplace_back(mid - r, START, who);
  ev.emplace_back(mid + r, END, who);
}

int main() {
  int n, sx, sy, fx, fy;
  scanf("%d%d%d%d%d", &n, &sx, &sy, &fx, &fy);
  for (int i = 0; i < n; i++) {
    int x, y, r;
    scanf("%d%d%d%d", &x, &y, &r, cost + i);
    add(evX, x, r, i);
    add(evY, y, r, i);
  }
  add(evY, sy, 0, n);
  add(evY, fy, 0, n + 1);
  add(evX, fx, 0, n + 1);
  sweep(evX, idX);
  sweep(evY, idY);
  for (int i = 0; i < n; i++) {
    adj[idX[i]].push_back({idY[i], cost[i]});
    adj[idY[i]].push_back({idX[i], cost[i]});
  }
  fill(dist, dist + cnt + 1, -1);
  set<pair<long long, int>> s;
  s.insert({0, idY[n]});
  while (s.size()) {
    auto [d, v] = *s.begin();
    s.erase(s.begin());
    if (dist[v] != -1) continue;
    dist[v] = d;
    if (v == idX[n + 1] || v == idY[n + 1]) {
      printf("%lld\n", d);
      return 0;
    }
    for (auto [u, w] : adj[v]) s.insert({d + w, u});
  }
  printf("-1\n");
}
