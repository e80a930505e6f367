#include <bits/stdc++.h>
using namespace std;
constexpr int MAXN = 2e5+17;
constexpr long long INF = 1e9+7;
int rep[MAXN], roz[MAXN], koszt[MAXN];
long long L[MAXN], P[MAXN], dist[MAXN];
vector<pair<int,int>> graf[MAXN];
int fnd(int x){ return rep[x]==x ? x : rep[x]=fnd(rep[x]); }
void uni(int a,int b){
    a=fnd(a); b=fnd(b);
    if(a==b) return;
    if(roz[a]<roz[b]) swap(a,b);
    rep[b]=a; roz[a]+=roz[b];
}
int main(){
    ios_base::sync_with_stdio(0); cin.tie(0); cout.tie(0);
    int n; cin>>n;
    cin>>L[0]>>L[1]>>L[2]>>L[3];
    for(int i=0;i<4;i++) P[i]=L[i];
    for(int i=2;i<n+2;i++){
        long long x,y,r; cin>>x>>y>>r>>koszt[i];
        L[2*i]=x-r; P[2*i]=x+r;
        L[2*i+1]=y-r; P[2*i+1]=y+r;
    }
    for(int i=0;i<MAXN;i++){ rep[i]=i; roz[i]=1; dist[i]=INF; }
    for(int k=0;k<2;k++){
        vector<int> t;
        for(int i=0;i<n+2;i++) t.push_back(2*i+k);
        sort(t.begin(),t.end(),[](int a,int b){return L[a]<L[b];});
        int naj=t[0];
        for(int v:t){
            if(L[v]<=P[naj]) uni(v,naj);
            if(P[v]>P[naj]) naj=v;
        }
    }
    for(int i=2;i<n+2;i++){
        graf[fnd(2*i)].push_back({fnd(2*i+1),koszt[i]});
        graf[fnd(2*i+1)].push_back({fnd(2*i),koszt[i]});
    }
    priority_queue<pair<long long,int>> pq;
    dist[fnd(1)]=0; pq.push({0,fnd(1)});
    while(!pq.empty()){
        auto [d,v]=pq.top(); pq.pop();
        if(-d!=dist[v]) continue;
        for(auto [u,w]:graf[v]) if(dist[v]+w<dist[u]){
            dist[u]=dist[v]+w;
            pq.push({-dist[u],u});
        }
    }
    long long res=min(dist[fnd(2)],dist[fnd(3)]);
    if(res==INF) res=-1;
    cout<<res<<"\n";
}
