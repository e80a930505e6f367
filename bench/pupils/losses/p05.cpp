#include <bits/stdc++.h>
using namespace std;
const int N=1e5+7;
struct przedzial{ long long l,p; int id; };
bool porownaj(przedzial a, przedzial b){
    return a.l<=b.l;
}
vector<przedzial> px,py;
int nrx[N],nry[N],c[N],ile=0;
vector<pair<int,int>> g[2*N];
long long odl[2*N];
void numeruj(vector<przedzial>&v,int*nr){
    sort(v.begin(),v.end(),porownaj);
    long long maks=0;
    for(int i=0;i<(int)v.size();i++){
        if(i==0||v[i].l>maks) ile++;
        nr[v[i].id]=ile;
        maks=max(maks,v[i].p);
    }
}
int main(){
    ios_base::sync_with_stdio(0);
    int n,xs,ys,xf,yf;
    cin>>n>>xs>>ys>>xf>>yf;
    for(int i=1;i<=n;i++){
        int x,y,r;
        cin>>x>>y>>r>>c[i];
        px.push_back({x-r,x+r,i});
        py.push_back({y-r,y+r,i});
    }
    py.push_back({ys,ys,0}); py.push_back({yf,yf,n+1}); px.push_back({xf,xf,n+1});
    numeruj(px,nrx); numeruj(py,nry);
    for(int i=1;i<=n;i++){
        g[nrx[i]].push_back({nry[i],c[i]});
        g[nry[i]].push_back({nrx[i],c[i]});
    }
    for(int i=1;i<=ile;i++) odl[i]=2e18;
    priority_queue<pair<long long,int>> q;
    odl[nry[0]]=0; q.push({0,nry[0]});
    while(!q.empty()){
        int v=q.top().second; long long d=-q.top().first; q.pop();
        if(d>odl[v]) continue;
        for(auto e:g[v]) if(odl[e.first]>d+e.second){
            odl[e.first]=d+e.second;
            q.push({-odl[e.first],e.first});
        }
    }
    long long w=min(odl[nrx[n+1]],odl[nry[n+1]]);
    if(w==2e18) cout<<-1; else cout<<w;
}
