#include<bits/stdc++.h>
#define int long long
#define FOR(i,n) for(int i=0;i<(n);i++)
using namespace std;
using pii=pair<int,int>;
int n,A,B,C,D;
vector<pii> g[200005];
bool vis[200005],cel[200005];
signed main(){
  cin.tie(0)->sync_with_stdio(0);
  cin>>n>>A>>B>>C>>D;
  vector<array<int,3>> h,v;
  priority_queue<pii> pq;
  FOR(i,n){
    int x,y,r,c;cin>>x>>y>>r>>c;
    h.push_back({y-r,y+r,2*i});
    v.push_back({x-r,x+r,2*i+1});
    g[2*i].push_back({2*i+1,c});g[2*i+1].push_back({2*i,c});
    if(abs(y-B)<=r)pq.push({0,2*i});
    cel[2*i]=abs(y-D)<=r;cel[2*i+1]=abs(x-C)<=r;
  }
  if(B==D)return cout<<0,0;
  for(auto w:{h,v}){
    sort(w.begin(),w.end());
    int mx=w[0][1];
    FOR(i,n-1){
      if(w[i+1][0]<=mx){g[w[i][2]].push_back({w[i+1][2],0});g[w[i+1][2]].push_back({w[i][2],0});}
      mx=max(mx,w[i+1][1]);
    }
  }
  while(!pq.empty()){
    auto[k,u]=pq.top();pq.pop();
    if(vis[u])continue;
    vis[u]=1;
    if(cel[u])return cout<<k,0;
    for(auto[z,c]:g[u])if(!vis[z])pq.push({k+c,z});
  }
  cout<<-1;
}
