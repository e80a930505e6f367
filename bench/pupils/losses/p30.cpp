#include <bits/stdc++.h>
using namespace std;
int n, kolorow;
long long poz[2][1005], R[1005], C[1005], wynik[2020];
int kolor[2][1005];
void maluj(int k, int v) {
   kolor[k][v] = kolorow;
   for (int u = 0; u < n + 2; u++) {
      int roznica = poz[k][u] - poz[k][v], suma = R[u] + R[v];
      if (kolor[k][u] == 0 && roznica * roznica <= suma * suma) maluj(k, u);
   }
}
int main() {
   cin >> n;
   cin >> poz[0][n] >> poz[1][n] >> poz[0][n + 1] >> poz[1][n + 1];
   for (int i = 0; i < n; i++) cin >> poz[0][i] >> poz[1][i] >> R[i] >> C[i];
   for (int k = 0; k <= 1; k++)
      for (int i = 0; i < n + 2; i++)
         if (kolor[k][i] == 0) {
            wynik[++kolorow] = 1e17;
            maluj(k, i);
         }
   wynik[kolor[0][n]] = 0;
   for (int runda = 1; runda <= n; runda++)
      for (int i = 0; i < n; i++) {
         long long &a = wynik[kolor[0][i]], &b = wynik[kolor[1][i]];
         a = min(a, b + C[i]);
         b = min(b, a + C[i]);
      }
   long long w = min(wynik[kolor[0][n + 1]], wynik[kolor[1][n + 1]]);
   cout << (w < 1e17 ? w : -1);
   return 0;
}
