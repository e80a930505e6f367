#include <bits/stdc++.h>
using namespace std;
#define all(v) v.begin(),v.end()
vector<int> wx,wy,G[200020];
bool vis[200020];
int a[100005],b[100005];
int nx(int v){return lower_bound(all(wx),v)-wx.begin();}
int ny(int v){return lower_bound(all(wy),v)-wy.begin()+100005;}
int main()
{
    ios_base::sync_with_stdio(0);cin.tie(0);
    int n,xs,ys,xf,yf,u;
    cin>>n>>xs>>ys>>xf>>yf;
    wx={xf};
    wy={ys,yf};
    for(int i=1;i<=n;++i)
    {
        cin>>a[i]>>b[i]>>u>>u;
        wx.push_back(a[i]);
        wy.push_back(b[i]);
    }
    sort(all(wx));
    sort(all(wx));
    for(int i=1;i<=n;++i)
    {
        G[nx(a[i])].push_back(ny(b[i]));
        G[ny(b[i])].push_back(nx(a[i]));
    }
    vector<int> s={ny(ys)};
    vis[s[0]]=1;
    while(s.size())
    {
        int v=s.back();s.pop_back();
        for(auto w:G[v])
            if(!vis[w]) vis[w]=1,s.push_back(w);
    }
    cout<<(vis[nx(xf)]|vis[ny(yf)])-1;
}
