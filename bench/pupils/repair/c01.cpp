#include <bits/stdc++.h>
using namespace std;
typedef long long ll;
struct prz{
    ll a,b;
    int nr;
};
bool cmp(prz p, prz q){
    return p.a<q.a;
}
const int M=200007;
ll pocz[M],kon[M],odl[M],koszt[M];
int gr[2][M],ile=0;
vector<pair<int,ll>> G[M];

void grupuj(vector<prz> v,int t){
    sort(v.begin(),v.end(),cmp);
    for(int i=0;i<v.size();i++){
        if(i==0 || v[i].a>kon[ile]){
            ile++;
            pocz[ile]=v[i].a;
            kon[ile]=v[i].b;
        }
        else{
            kon[ile]=v[i].b;
        }
        gr[t][v[i].nr]=ile;
    }
}
int main(){
    ios_base::sync_with_stdio(0);
    cin.tie(0);
    int n;
    ll xs,ys,xf,yf;
    cin>>n>>xs>>ys>>xf>>yf;
    vector<prz> poz,pion;
    for(int i=0;i<n;i++){
        ll x,y,r;
        cin>>x>>y>>r>>koszt[i];
        poz.push_back({y-r,y+r,i});
        pion.push_back({x-r,x+r,i});
    }
    poz.push_back({ys,ys,n});
    grupuj(poz,0);
    int granica=ile;
    grupuj(pion,1);
    for(int i=0;i<n;i++){
        G[gr[0][i]].push_back({gr[1][i],koszt[i]});
        G[gr[1][i]].push_back({gr[0][i],koszt[i]});
    }
    for(int i=1;i<=ile;i++) odl[i]=1e18;
    priority_queue<pair<ll,int>> q;
    odl[gr[0][n]]=0;
    q.push({0,gr[0][n]});
    while(!q.empty()){
        ll d=-q.top().first;
        int v=q.top().second;
        q.pop();
        if(d>odl[v]) continue;
        for(auto u:G[v]){
            if(d+u.second<odl[u.first]){
                odl[u.first]=d+u.second;
                q.push({-odl[u.first],u.first});
            }
        }
    }
    ll wyn=1e18;
    for(int i=1;i<=ile;i++){
        ll p=xf;
        if(i<=granica) p=yf;
        if(pocz[i]<=p && p<=kon[i]) wyn=min(wyn,odl[i]);
    }
    if(wyn==1e18) cout<<-1;
    else cout<<wyn;
}
