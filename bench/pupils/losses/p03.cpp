#include <bits/stdc++.h>
using namespace std;

const int B = 2001;
long long plansza[B][B], filar[B][B], odwiedzone[B][B][8];

int main()
{
    int n, xs, ys, xf, yf;
    scanf("%d%d%d%d%d", &n, &xs, &ys, &xf, &yf);
    memset(odwiedzone, 0, sizeof(odwiedzone));
    memset(plansza, 0, sizeof(plansza));
    for (int i = 1; i < n; i++)
    {
        int x, y, r, c;
        scanf("%d%d%d%d", &x, &y, &r, &c);
        filar[x + 1000][y + 1000] = 1;
    }
    stack<array<int, 3>> s;
    s.push({xs + 1000, ys + 1000, 0});
    while (!s.empty())
    {
        auto [x, y, k] = s.top();
        s.pop();
        if (odwiedzone[x][y][k]) continue;
        for (int i = 0; i < B; i++)
        {
            if (k == 0) x = i; else y = i;
            odwiedzone[x][y][k] = 1;
            plansza[x][y] = 1;
            if (filar[x][y]) s.push({x, y, 1 - k});
        }
    }
    printf(plansza[xf + 1000][yf + 1000] ? "0" : "-1");
}
