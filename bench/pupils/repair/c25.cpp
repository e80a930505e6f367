#include <bits/stdc++.h>
using namespace std;

int n, X[1003], Y[1003], R[1003], C[1003];
int Xs, Ys, Xf, Yf;
bool bylo[1003][2];
long long najlepszy = -1;
multimap<long long, pair<int,int>> czekaja;

// rozlewa swiatlo za darmo
void rozlej(int i, int pion, int koszt) {
   if (bylo[i][pion]) return;
   bylo[i][pion] = true;
   int *T = pion ? X : Y;
   int cel = pion ? Xf : Yf;
   if (abs(T[i] - cel) <= R[i] && najlepszy == -1) najlepszy = koszt;
   czekaja.insert({(long long)koszt + C[i], {i, !pion}});
   for (int j = 0; j < n; j++) {
      if (abs(T[i] - T[j]) <= R[i] + R[j]) rozlej(j, pion, koszt);
   }
}

int main() {
   cin >> n >> Xs >> Ys >> Xf >> Yf;
   for (int i = 0; i < n; i++) cin >> X[i] >> Y[i] >> R[i] >> C[i];
   if (Ys == Yf) najlepszy = 0;
   for (int i = 0; i < n; i++) {
      if (abs(Y[i] - Ys) <= R[i]) rozlej(i, 0, 0);
   }
   while (czekaja.size() != 0) {
      auto p = *czekaja.begin();
      czekaja.erase(czekaja.begin());
      rozlej(p.second.first, p.second.second, p.first);
   }
   cout << najlepszy << '\n';
   return 0;
}
