#include <bits/stdc++.h>
#define ll long long
#define pb push_back
#define st first
#define nd second
#define FOR(i,a,b) for(int i=a;i<=b;i++)
using namespace std;
ll P[2][100010],R[100010],C[100010],D[200020];
int nr[2][100010];
vector<pair<int,ll>> G[200020];
int main(){
  ios_base::sync_with_stdio(0);cin.tie(0);
  int n;cin>>n;
  cin>>P[0][0]>>P[1][0]>>P[0][n+1]>>P[1][n+1];
  FOR(i,1,n) cin>>P[0][i]>>P[1][i]>>R[i]>>C[i];
  int cnt=0;
  FOR(k,0,1){
    vector<tuple<ll,int,int>> ev;
    FOR(i,0,n+1){
      ev.pb({P[k][i]-R[i],1,i});
      ev.pb({P[k][i]+R[i],-1,i});
    }
    sort(ev.begin(),ev.end());
    int otw=0;
    for(auto [poz,typ,id]:ev){
      if(typ==1){
        if(otw==0) cnt++;
        nr[k][id]=cnt;
      }
      otw+=typ;
    }
  }
  FOR(i,1,n){
    G[nr[0][i]].pb({nr[1][i],C[i]});
    G[nr[1][i]].pb({nr[0][i],C[i]});
  }
  FOR(i,0,cnt) D[i]=LLONG_MAX;
  set<pair<ll,int>> S;
  D[nr[1][0]]=0;
  S.insert({0,nr[1][0]});
  while(S.size()){
    int v=S.begin()->nd;
    S.erase(S.begin());
    for(auto e:G[v]) if(D[e.st]>D[v]+e.nd){
      S.erase({D[e.st],e.st});
      D[e.st]=D[v]+e.nd;
      S.insert({D[e.st],e.st});
    }
  }
  ll w=min(D[nr[0][n+1]],D[nr[1][n+1]]);
  cout<<(w==LLONG_MAX?-1:w)<<"\n";
}
