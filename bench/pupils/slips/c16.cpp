#include <algorithm>
#include <iostream>
#include <vector>
using namespace std;

const int PRZES = 100005;
vector<int> graf[2 * PRZES];
bool jasno[2 * PRZES];
vector<int> wx, wy;

int skaluj(vector<int> &w, int a) {
  return lower_bound(w.begin(), w.end(), a) - w.begin();
}

void swiec(int v) {
  jasno[v] = 1;
  for (size_t i = 0; i < graf[v].size(); i++) {
    if (!jasno[graf[v][i]]) swiec(graf[v][i]);
  }
}

int main() {
  ios_base::sync_with_stdio(false);
  int n, xs, ys, xf, yf;
  cin >> n >> xs >> ys >> xf >> yf;
  vector<pair<int, int>> filary(n);
  for (int i = 0; i < n; i++) {
    int r, c;
    cin >> filary[i].first >> filary[i].second >> r >> c;
    wx.push_back(filary[i].first);
    wy.push_back(filary[i].second);
  }
  wy.push_back(ys);
  wy.push_back(yf);
  sort(wx.begin(), wx.end());
  sort(wy.begin(), wy.end());
  for (auto f : filary) {
    int a = skaluj(wx, f.first), b = skaluj(wy, f.second) + PRZES;
    graf[a].push_back(b);
    graf[b].push_back(a);
  }
  swiec(skaluj(wy, ys) + PRZES);
  if (jasno[skaluj(wx, xf)] || jasno[skaluj(wy, yf) + PRZES])
    cout << "0\n";
  else
    cout << "-1\n";
}
