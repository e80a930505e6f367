#include <bits/stdc++.h>
using namespace std;
const int MAXN = 100005;
int szef[MAXN], wielkosc[MAXN];
map<pair<int,int>,int> numer;
int licznik;

int daj(int typ, int wsp)
{
  if (numer.find({typ,wsp}) == numer.end())
  {
    licznik++;
    numer[{typ,wsp}] = licznik;
    szef[licznik] = licznik;
    wielkosc[licznik] = 1;
  }
  int v = numer[{typ,wsp}];
  while (szef[v] != v) v = szef[v];
  return v;
}

int main()
{
  ios_base::sync_with_stdio(0);
  cin.tie(0);
  cout.tie(0);
  int n, xs, ys, xf, yf;
  cin >> n >> xs >> ys >> xf >> yf;
  for (int i = 0; i < n; i++)
  {
    int x, y, r, c;
    cin >> x >> y >> r >> c;
    int a = daj(0,x);
    int b = daj(1,y);
    if (a == b) continue;
    if (wielkosc[a] < wielkosc[b]) swap(a,b);
    szef[b] = a;
    wielkosc[a] += wielkosc[b];
  }
  int s = daj(1,ys);
  if (s == daj(1,yf) || s == daj(0,xf)) cout << "0\n";
  else cout << "-1\n";
  return 0;
}
