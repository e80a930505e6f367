#include <bits/stdc++.h>
using namespace std;

long long odl[405][405];
long long sr[405], pr[405];

int main()
{
    int n;
    long long xs, ys, xf, yf;
    cin >> n >> xs >> ys >> xf >> yf;
    int m = 2*n + 4;
    sr[0] = xs; sr[1] = ys; sr[2] = xf; sr[3] = yf;
    memset(odl, 0x1f, sizeof odl);
    for (int i = 4; i < m; i += 2)
    {
        cin >> sr[i] >> sr[i+1] >> pr[i] >> odl[i][i+1];
        pr[i+1] = pr[i];
        odl[i+1][i] = odl[i][i+1];
    }
    for (int i = 0; i < m; i++)
        for (int j = i % 2; j < m; j += 2)
            if (abs(sr[i] - sr[j]) <= pr[i] + pr[j])
                odl[i][j] = 0;
    for (int i = 0; i < m; i++) for (int j = 0; j < m; j++) for (int k = 0; k < m; k++)
        odl[i][j] = min(odl[i][j], odl[i][k] + odl[k][j]);
    long long w = min(odl[1][2], odl[1][3]);
    if (w > 1e17) cout << -1;
    else cout << w;
    return 0;
}
