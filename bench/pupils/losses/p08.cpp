#include <iostream>
#include <cstdlib>

using namespace std;

struct Filar
{
    long long x, y, r, c;
    bool uzyty[2];
} tab[100005];
int n;
long long xk, yk, najlepszy = -1;

void idz(long long srodek, long long szer, int pion, long long koszt)
{
    if(najlepszy != -1 && koszt >= najlepszy) return;
    if(llabs((pion ? xk : yk) - srodek) < szer)
    {
        najlepszy = koszt;
        return;
    }
    for(int i = 0; i < n; i++)
    {
        Filar &f = tab[i];
        if(f.uzyty[pion] || llabs((pion ? f.x : f.y) - srodek) > szer + f.r) continue;
        f.uzyty[pion] = true;
        idz(pion ? f.x : f.y, f.r, pion, koszt);
        idz(pion ? f.y : f.x, f.r, !pion, f.c);
        f.uzyty[pion] = false;
    }
}

int main()
{
    long long xp, yp;
    cin >> n >> xp >> yp >> xk >> yk;
    for(int i = 0; i < n; i++)
        cin >> tab[i].x >> tab[i].y >> tab[i].r >> tab[i].c;
    idz(yp, 0, 0, 0);
    cout << najlepszy << endl;
    return 0;
}
