// For N <= 1000 and C = 0: a queue of beams.
#include <iostream>
#include <queue>
using namespace std;
struct Wiazka { long long x, y, w; bool pion; };
struct Filar { long long x, y, r, c; bool swieci; };
Filar f[1001];

bool dotyka(Wiazka a, long long x, long long y, long long r)
{
    long long odl = a.pion ? x - a.x : y - a.y;
    if (odl < 0) odl = -odl;
    return odl <= a.w + r;
}

int main()
{
    int n;
    long long xs, ys, xf, yf;
    cin >> n >> xs >> ys >> xf >> yf;
    for (int i = 0; i < n; i++) cin >> f[i].x >> f[i].y >> f[i].r >> f[i].c;
    queue<Wiazka> q;
    q.push({xs, ys, 0, false});
    bool jest = false;
    while (!q.empty())
    {
        Wiazka a = q.front();
        q.pop();
        if (dotyka(a, xf, yf, 0)) jest = true;
        for (int i = 0; i < n; i++)
            if (!f[i].swieci && dotyka(a, f[i].x, f[i].y, f[i].r))
            {
                f[i].swieci = true;
                q.push({f[i].x, f[i].y, f[i].r, false});
                q.push({f[i].x, f[i].y, f[i].r, true});
            }
    }
    if (jest) cout << "0";
    else cout << "-1";
    return 0;
}
