#include <bits/stdc++.h>
using namespace std;
vector <int> sas[2020];
vector <int> waga[2020];
long long d[2020];
bool wkol[2020];
long long t[1010][4];
void kraw (int a, int b, int w)
{
    sas[a].push_back(b); waga[a].push_back(w);
    sas[b].push_back(a); waga[b].push_back(w);
}
int main ()
{
    int n, sx, sy, kx, ky;
    cin >> n >> sx >> sy >> kx >> ky;
    for (int i=1; i<=n; i++) for (int j=0; j<4; j++) cin >> t[i][j];
    int META=2*n+1;
    if (sy==ky) kraw(0, META, 0);
    for (int i=1; i<=n; i++)
    {
        kraw(i, i+n, t[i][3]);
        if (abs(t[i][1]-sy)<=t[i][2]) kraw(0, i, 0);
        if (abs(t[i][1]-ky)<=t[i][2]) kraw(i, META, 0);
        if (abs(t[i][0]-kx)<=t[i][2]) kraw(i+n, META, 0);
        for (int j=1; j<i; j++)
        {
            if (abs(t[i][1]-t[j][1])<=t[i][2]+t[j][2]) kraw(i, j, 0);
            if (abs(t[i][0]-t[j][0])<=t[i][2]+t[j][2]) kraw(i+n, j+n, 0);
        }
    }
    for (int i=1; i<=META; i++) d[i]=-1;
    queue <int> Q;
    Q.push(0);
    while (Q.size()>0)
    {
        int v=Q.front();
        Q.pop();
        for (int i=0; i<sas[v].size(); i++)
        {
            int u=sas[v][i];
            if (d[u]==-1 || d[u]>d[v]+waga[v][i])
            {
                d[u]=d[v]+waga[v][i];
                if (!wkol[u])
                {
                    wkol[u]=true;
                    Q.push(u);
                }
            }
        }
    }
    cout << d[META];
}
