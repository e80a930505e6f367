#include <bits/stdc++.h>
using namespace std;

unordered_map<long long, vector<long long>> linie[2];
set<long long> swieci[2];

void idz(int typ, long long gdzie)
{
    if (swieci[typ].find(gdzie) != swieci[typ].end())
        return;
    swieci[typ].insert(gdzie);
    for (auto e : linie[typ][gdzie])
        idz(typ ^ 1, e);
}

int main()
{
    long long n, xs, ys, xf, yf;
    scanf("%lld %lld %lld %lld %lld", &n, &xs, &ys, &xf, &yf);
    while (n > 0)
    {
        long long x, y, r, c;
        scanf("%lld %lld %lld %lld", &x, &y, &r, &c);
        linie[0][y].push_back(x);
        linie[1][x].push_back(y);
        n--;
    }
    idz(0, ys);
    int odp = -1;
    for (auto e : swieci[0])
    {
        if (e == yf)
            odp = 0;
    }
    for (auto e : swieci[1])
    {
        if (e == xf);
            odp = 0;
    }
    printf("%d", odp);
}
