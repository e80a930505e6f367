#include<iostream>
#include<queue>
#include<vector>
using namespace std;

struct Filar {
  long long lewo, prawo, dol, gora;
  bool swieci;
};

int main() {
  int ilosc;
  long long startX, startY, celX, celY;
  cin >> ilosc >> startX >> startY >> celX >> celY;
  vector<Filar> filary;
  queue<int> kolejka;
  for (int i = 0; i < ilosc; i++) {
    long long a, b, promien, cena;
    cin >> a >> b >> promien >> cena;
    Filar f = {a - promien, a + promien, b - promien, b + promien, false};
    if (f.dol <= startY && startY <= f.gora) {
      f.swieci = true;
      kolejka.push(i);
    }
    filary.push_back(f);
  }
  bool udalo_sie = false;
  while (!kolejka.empty()) {
    Filar f = filary[kolejka.front()];
    kolejka.pop();
    if (f.lewo <= celX && celX <= f.prawo) udalo_sie = true;
    if (f.dol <= celY && celY <= f.gora) udalo_sie = true;
    for (int i = 0; i < ilosc; i++) {
      if (filary[i].swieci) continue;
      bool mijaX = filary[i].prawo < f.lewo || filary[i].lewo > f.prawo;
      bool mijaY = filary[i].gora < f.dol || filary[i].dol > f.gora;
      if (!mijaX || !mijaY) {
        filary[i].swieci = true;
        kolejka.push(i);
      }
    }
  }
  if (udalo_sie) cout << 0 << endl;
  else cout << -1 << endl;
}
