#include <iostream>
#include <bitset>
using namespace std;
bitset<2048> rzad[2048], kolumny;
bool uzyty[2048];
int main() {
  ios::sync_with_stdio(0);
  int n, q, w, e, r;
  cin >> n >> q >> w >> e >> r;
  for (; n; n--) { int x, y, u; cin >> x >> y >> u >> u; rzad[y + 1024][x + 1024] = 1; }
  uzyty[w + 1024] = 1;
  kolumny = rzad[w + 1024];
  znowu:
  int nowe = 0;
  for (int i = 0; i < 2048; i++)
    if (!uzyty[i] && rzad[i].any() && (rzad[i] & kolumny).any()) {
      uzyty[i] = 1;
      kolumny |= rzad[i];
      nowe++;
    }
  if (nowe) goto znowu;
  if (uzyty[r + 1024] | kolumny[e + 1024]) cout << 0; else cout << -1;
}
