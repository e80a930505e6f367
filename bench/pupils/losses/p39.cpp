#include <iostream>
#include <set>
#include <vector>
using namespace std;

set<long long> jasne_x, jasne_y;

bool dotyka(set<long long> &s, long long a, long long b)
{
    auto it = s.lower_bound(a);
    return it != s.end() and *it <= b;
}

int main()
{
    long long n, xs, ys, xf, yf;
    cin >> n >> xs >> ys >> xf >> yf;
    vector<long long> x(n), y(n), r(n), c(n), wlaczony(n);
    for (int i = 0; i < n; i++)
        cin >> x[i] >> y[i] >> r[i] >> c[i];
    jasne_y.insert(ys);
    int nowe = 1;
    while (nowe > 0)
    {
        nowe = 0;
        for (int i = 0; i < n; i++)
        {
            if (wlaczony[i]) continue;
            if (dotyka(jasne_x, x[i] - r[i], x[i] + r[i]) or dotyka(jasne_y, y[i] - r[i], y[i] + r[i]))
            {
                wlaczony[i] = 1;
                nowe++;
                for (long long k = -r[i]; k <= r[i]; k++)
                {
                    jasne_x.insert(x[i] + k);
                    jasne_y.insert(y[i] + k);
                }
            }
        }
    }
    if (jasne_x.count(xf) or jasne_y.count(xf))
        cout << 0;
    else
        cout << -1;
}
