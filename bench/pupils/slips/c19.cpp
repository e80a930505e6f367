#include <iostream>
#include <queue>
#include <vector>
#include <cstdlib>
using namespace std;

int n, kolory;
long long X[1003], Y[1003], R[1003], C[1003];
int kx[1003], ky[1003];
long long koszt[2010];
bool wkolejce[2010];
vector<int> dokad[2010], zaile[2010];

void maluj(int v, long long T[], int K[])
{
    K[v] = kolory;
    for (int i = 0; i <= n + 1; i++)
        if (K[i] == 0 && llabs(T[i] - T[v]) <= R[i] + R[v])
            maluj(i, T, K);
}

int main()
{
    cin >> n;
    cin >> X[0] >> Y[0] >> X[n + 1] >> Y[n + 1];
    for (int i = 1; i <= n; i++)
        cin >> X[i] >> Y[i] >> R[i] >> C[i];
    for (int i = 0; i <= n + 1; i++)
    {
        if (!kx[i]) { kolory++; maluj(i, X, kx); }
        if (!ky[i]) { kolory++; maluj(i, Y, ky); }
    }
    for (int i = 1; i <= n; i++)
    {
        dokad[kx[i]].push_back(ky[i]); zaile[kx[i]].push_back(C[i]);
        dokad[ky[i]].push_back(kx[i]); zaile[ky[i]].push_back(C[i]);
    }
    const long long NIE = 1000000000000000;
    for (int i = 1; i <= kolory; i++) koszt[i] = NIE;
    queue<int> q;
    q.push(ky[0]);
    koszt[ky[0]] = 0;
    while (!q.empty())
    {
        int v = q.front();
        q.pop();
        for (int i = 0; i < (int)dokad[v].size(); i++)
        {
            int u = dokad[v][i];
            if (koszt[v] + zaile[v][i] < koszt[u])
            {
                koszt[u] = koszt[v] + zaile[v][i];
                if (!wkolejce[u])
                {
                    wkolejce[u] = true;
                    q.push(u);
                }
            }
        }
    }
    long long a = koszt[kx[n + 1]], b = koszt[ky[n + 1]];
    if (a == NIE && b == NIE) cout << -1;
    else cout << min(a, b);
    return 0;
}
