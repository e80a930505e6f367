#include <iostream>
#include <cmath>
using namespace std;

long long x[1005], y[1005], r[1005], c[1005];
bool byl[1005];
int n;

void dfs(int v)
{
    byl[v] = true;
    for (int i = 1; i <= n; i++)
    {
        if (byl[i] == true)
            continue;
        if (abs(y[v] - y[i]) <= r[v] + r[i])
            dfs(i);
        else if (abs(x[v] - x[i]) <= r[v] + r[v])
            dfs(i);
    }
}

int main()
{
    long long xs, ys, xf, yf;
    cin >> n >> xs >> ys >> xf >> yf;
    for (int i = 1; i <= n; i++)
        cin >> x[i] >> y[i] >> r[i] >> c[i];
    if (ys == yf)
    {
        cout << 0 << endl;
        return 0;
    }
    for (int i = 1; i <= n; i++)
    {
        if (abs(y[i] - ys) <= r[i] && !byl[i])
            dfs(i);
    }
    for (int i = 1; i <= n; i++)
    {
        if (byl[i] && (abs(x[i] - xf) <= r[i] || abs(y[i] - yf) <= r[i]))
        {
            cout << 0 << endl;
            return 0;
        }
    }
    cout << -1 << endl;
    return 0;
}
