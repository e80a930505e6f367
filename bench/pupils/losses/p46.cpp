#include <iostream>
#include <cmath>
using namespace std;
int n;
long long xs, ys, xf, yf, x[100], y[100], r[100], c[100];
bool poz[100], pio[100], udalo;
int maska;

void wiazka(long long s, long long w, char kier)
{
    if (kier == '-' && abs(yf - s) <= w) udalo = true;
    if (kier == '|' && abs(xf - s) <= w) udalo = true;
    for (int i = 0; i < n; i++)
    {
        long long moj = kier == '-' ? y[i] : x[i];
        if (abs(moj - s) > w + r[i]) continue;
        bool ulepszony = maska & (1 << i);
        if ((kier == '-' || ulepszony) && !poz[i]) { poz[i] = true; wiazka(y[i], r[i], '-'); }
        if ((kier == '|' || ulepszony) && !pio[i]) { pio[i] = true; wiazka(x[i], r[i], '|'); }
    }
}

int main()
{
    cin >> n >> xs >> ys >> xf >> yf;
    for (int i = 0; i < n; i++) cin >> x[i] >> y[i] >> r[i] >> c[i];
    long long wynik = -1;
    for (maska = 0; maska < pow(2, n); maska++)
    {
        long long suma = 0;
        udalo = false;
        for (int i = 0; i < n; i++)
        {
            poz[i] = false;
            if (maska & (1 << i)) suma += c[i];
        }
        wiazka(ys, 0, '-');
        if (udalo && (wynik == -1 || suma < wynik)) wynik = suma;
    }
    cout << wynik << endl;
}
