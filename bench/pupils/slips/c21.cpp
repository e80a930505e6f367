#include <iostream>
#include <cmath>
using namespace std;
long long n, xs, ys, xf, yf;
long long x[1001], y[1001], r[1001], c[1001];
bool odwiedzony[1001];
bool dasie = false;

void szukaj(int a)
{
    odwiedzony[a] = true;
    if (abs(x[a] - xf) <= r[a] || abs(y[a] - yf) <= r[a])
        dasie = true;
    for (int b = 0; b < n; b++)
    {
        if (odwiedzony[b]) continue;
        if (abs(y[a] - y[b]) <= r[a] + r[b])
            szukaj(b);
        else if ((x[a] - x[b]) <= r[a] + r[b])
            szukaj(b);
    }
}
int main()
{
    cin >> n >> xs >> ys >> xf >> yf;
    for (int i = 0; i < n; i++)
        cin >> x[i] >> y[i] >> r[i] >> c[i];
    if (ys == yf) dasie = true;
    for (int i = 0; i < n; i++)
    {
        if (!odwiedzony[i] && abs(y[i] - ys) <= r[i])
            szukaj(i);
    }
    if (dasie) cout << "0";
    else cout << "-1";
    return 0;
}
