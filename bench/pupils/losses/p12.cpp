#include <iostream>
using namespace std;
const int PRZES = 0;
int X[100000], Y[100000];
bool rzad[PRZES + 1005], kol[PRZES + 1005];
int main() {
  int n, a, b, c, d;
  cin >> n >> a >> b >> c >> d;
  for (int i = 0; i < n; i++) {
    int r, koszt;
    cin >> X[i] >> Y[i] >> r >> koszt;
    X[i] += PRZES;
    Y[i] += PRZES;
  }
  rzad[b + PRZES] = 1;
  for (int powt = 0; powt < 10; powt++) {
    for (int i = 0; i < n; i++) {
      if (rzad[Y[i]] || kol[X[i]]) {
        rzad[Y[i]] = 1;
        kol[X[i]] = 1;
      }
    }
  }
  if (rzad[d + PRZES] && kol[c + PRZES]) cout << 0;
  else cout << -1;
}
