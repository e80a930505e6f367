#include <bits/stdc++.h>
using namespace std;
#define FOR(i,a,b) for(int i=(a);i<(b);i++)
#define LL long long
const int MX = 100005;
const LL NIESK = 1LL<<60;
vector<pair<int,int>> g[MX];
LL d[MX];
vector<array<LL,3>> o[2];

void kraw(int a,int b,int w){ g[a].push_back({b,w}); g[b].push_back({a,w}); }

int main(){
    ios::sync_with_stdio(0); cin.tie(0);
    LL n,p,q,s,t;
    cin>>n>>p>>q>>s>>t;
    FOR(i,0,n){
        LL x,y,r,c; cin>>x>>y>>r>>c;
        o[0].push_back({y-r,y+r,i});
        o[1].push_back({x-r,x+r,i+n});
        kraw(i,i+n,c);
    }
    o[0].push_back({q,q,2*n});
    o[0].push_back({t,t,2*n+1});
    o[1].push_back({s,s,2*n+2});
    FOR(k,0,2){
        sort(o[k].begin(),o[k].end());
        LL mx=o[k][0][1];
        FOR(i,1,o[k].size()){
            if(o[k][i][0]<=mx) kraw(o[k][i][2],o[k][i-1][2],0);
            mx=max(mx,o[k][i][1]);
        }
    }
    FOR(i,0,2*n+3) d[i]=NIESK;
    priority_queue<pair<LL,int>,vector<pair<LL,int>>,greater<>> Q;
    Q.push({d[2*n]=0,2*n});
    while(Q.size()){
        auto [w,v]=Q.top(); Q.pop();
        if(w!=d[v]) continue;
        for(auto [u,c]:g[v]) if(d[u]>w+c) Q.push({d[u]=w+c,u});
    }
    if(d[2*n+1]==NIESK && d[2*n+2]==NIESK){ cout<<"-1\n"; return 0; }
    int res=min(d[2*n+1],d[2*n+2]);
    cout<<res<<"\n";
}
