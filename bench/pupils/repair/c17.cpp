#include <bits/stdc++.h>
using namespace std;
struct kolo { long long x,y,r; int id; } k[100009];
vector<int> sas[100009];
bool odw[100009];
bool poX(const kolo &a,const kolo &b){ return a.x-a.r<b.x-b.r; }
bool poY(const kolo &a,const kolo &b){ return a.y-a.r<b.y-b.r; }
void dfs(int v){
    odw[v]=1;
    for(int u:sas[v]) if(!odw[u]) dfs(u);
}
int main()
{
    ios_base::sync_with_stdio(0);
    int n; long long xs,ys,xf,yf,c;
    cin>>n>>xs>>ys>>xf>>yf;
    for(int i=0;i<n;i++){ cin>>k[i].x>>k[i].y>>k[i].r>>c; k[i].id=i; }

    sort(k,k+n,poX);
    long long zas=-3e9;
    for(int i=0;i<n;i++){
        if(i>0 && k[i].x-k[i].r<=zas){
            sas[k[i].id].push_back(k[i-1].id);
            sas[k[i-1].id].push_back(k[i].id);
        }
        zas=max(zas,k[i].x+k[i].r);
    }

    sort(k,k+n,poY);
    for(int i=0;i<n;i++){
        if(i>0 && k[i].y-k[i].r<=zas){
            sas[k[i].id].push_back(k[i-1].id);
            sas[k[i-1].id].push_back(k[i].id);
        }
        zas=max(zas,k[i].y+k[i].r);
    }

    for(int i=0;i<n;i++) if(abs(k[i].y-ys)<=k[i].r) dfs(k[i].id);
    int w=-1;
    if(ys==yf) w=0;
    for(int i=0;i<n;i++){
        if(!odw[k[i].id]) continue;
        if(abs(k[i].y-yf)<=k[i].r) w=0;
        if(abs(k[i].x-xf)<=k[i].r) w=0;
    }
    cout<<w<<'\n';
}
