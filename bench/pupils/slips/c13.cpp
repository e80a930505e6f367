#include <bits/stdc++.h>
using namespace std;

struct kolo
{
    int s, r, nr;
    long long lewo() const { return (long long)s - r; }
    long long prawo() const { return (long long)s + r; }
};
bool porownaj(const kolo &a, const kolo &b)
{
    return a.s < b.s;
}
kolo os[2][100000];
int ojciec[100000];
bool swieci[100000];

int szef(int v)
{
    while (ojciec[v] != v)
    {
        ojciec[v] = ojciec[ojciec[v]];
        v = ojciec[v];
    }
    return v;
}

int main()
{
    int n, start[2], cel[2];
    cin >> n >> start[0] >> start[1] >> cel[0] >> cel[1];
    for (int i = 0; i < n; i++)
    {
        int x, y, r, c;
        cin >> x >> y >> r >> c;
        os[0][i] = {x, r, i};
        os[1][i] = {y, r, i};
        ojciec[i] = i;
    }
    for (int k = 0; k < 2; k++)
    {
        sort(os[k], os[k] + n, porownaj);
        kolo naj = os[k][0];
        for (int i = 1; i < n; i++)
        {
            if (os[k][i].lewo() <= naj.prawo())
                ojciec[szef(os[k][i].nr)] = szef(naj.nr);
            if (os[k][i].prawo() > naj.prawo())
                naj = os[k][i];
        }
    }
    for (int i = 0; i < n; i++)
        if (abs(os[1][i].s - start[1]) <= os[1][i].r)
            swieci[szef(os[1][i].nr)] = true;
    int wynik = -1;
    if (start[1] == cel[1]) wynik = 0;
    for (int k = 0; k < 2; k++)
        for (int i = 0; i < n; i++)
            if (abs(os[k][i].s - cel[k]) <= os[k][i].r && swieci[szef(os[k][i].nr)])
                wynik = 0;
    cout << wynik << endl;
    return 0;
}
