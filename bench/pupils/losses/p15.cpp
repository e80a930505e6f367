#include <bits/stdc++.h>
using namespace std;
map<int,vector<int>> wx, wy;
int px[100007], py[100007];
bool vis[100007];
int xf, yf;
bool da_sie;
void dfs(int v)
{
    vis[v]=true;
    if(px[v]==xf && py[v]==yf) da_sie=true;
    for(int u: wx[px[v]]) if(!vis[u]) dfs(u);
    for(int u: wy[py[v]]) if(!vis[u]) dfs(u);
}
int main()
{
    ios_base::sync_with_stdio(0);
    cin.tie(0);
    int n, xs, ys;
    cin>>n>>xs>>ys>>xf>>yf;
    da_sie=(ys==yf);
    for(int i=0;i<n;i++)
    {
        int r,c;
        cin>>px[i]>>py[i]>>r>>c;
        wx[px[i]].push_back(i);
        wy[py[i]].push_back(i);
    }
    for(int u: wy[ys]) if(!vis[u]) dfs(u);
    cout<<(da_sie?0:-1)<<endl;
}
