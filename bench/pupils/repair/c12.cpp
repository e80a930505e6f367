#include <iostream>
#include <map>
using namespace std;

map<int,int> numerX, numerY;
int ojciec[200100];
int licznik = 0;

int szukaj(int a)
{
    while (ojciec[a] != a)
    {
        ojciec[a] = ojciec[ojciec[a]];
        a = ojciec[a];
    }
    return a;
}

int daj(map<int,int> &m, int k)
{
    if (m[k] == 0)
    {
        licznik++;
        m[k] = licznik;
        ojciec[licznik] = licznik;
    }
    return szukaj(m[k]);
}

int main()
{
    ios_base::sync_with_stdio(false);
    int n, startx, starty, metax, metay;
    cin >> n >> startx >> starty >> metax >> metay;
    for (int i = 0; i < n; i++)
    {
        int x, y, r, c;
        cin >> x >> y >> r;
        int a = daj(numerX, x);
        int b = daj(numerY, y);
        ojciec[a] = b;
    }
    int s = daj(numerY, starty);
    if (s == daj(numerY, metay) || s == daj(numerX, metax))
        cout << 0;
    else
        cout << -1;
}
