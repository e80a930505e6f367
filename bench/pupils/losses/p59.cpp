#include <iostream>
#include <vector>
#include <queue>
#include <cmath>
using namespace std;
int n;
long long x[100001], y[100001], r[100001], c[100001];
vector <int> obok[100001][2];
long long koszt[100001][2];
int main()
{
    long long xf, yf;
    cin >> n >> x[0] >> y[0] >> xf >> yf;
    for (int i = 1; i <= n; i++) cin >> x[i] >> y[i] >> r[i] >> c[i];
    for (int i = 0; i <= n; i++)
    {
        koszt[i][0] = koszt[i][1] = 1e18;
        for (int j = 1; j <= n; j++)
        {
            if (abs(y[i] - y[j]) <= r[i] + r[j]) obok[i][0].push_back(j);
            if (abs(x[i] - x[j]) <= r[i] + r[i]) obok[i][1].push_back(j);
        }
    }
    queue <pair <int, int> > q;
    q.push({0, 0});
    koszt[0][0] = 0;
    long long wynik = 1e18;
    while (!q.empty())
    {
        int v = q.front().first, k = q.front().second;
        q.pop();
        if (k == 0 && abs(y[v] - yf) <= r[v]) wynik = min(wynik, koszt[v][k]);
        if (k == 1 && abs(x[v] - xf) <= r[v]) wynik = min(wynik, koszt[v][k]);
        for (int u : obok[v][k])
            if (koszt[u][k] > koszt[v][k]) { koszt[u][k] = koszt[v][k]; q.push({u, k}); }
        if (v != 0 && koszt[v][!k] > koszt[v][k] + c[v]) { koszt[v][!k] = koszt[v][k] + c[v]; q.push({v, !k}); }
    }
    if (wynik == 1e18) wynik = -1;
    cout << wynik;
    return 0;
}
