#include <bits/stdc++.h>
using namespace std;
#define ll long long
#define pii pair<int,int>
#define ff first
#define ss second
#define fast ios_base::sync_with_stdio(0);cin.tie(0)
const int K=1e5+3;
vector<pii> kr[2*K];
ll t[2*K],rr[2*K],dl[2*K];
int n;
void kraw(int a,int b,int c){kr[a].push_back({b,c});kr[b].push_back({a,c});}
int main(){
 fast;
 cin>>n;
 cin>>t[0]>>t[K]>>t[n+1]>>t[K+n+1];
 for(int i=1;i<=n;i++){
  int c;cin>>t[i]>>t[K+i]>>rr[i]>>c;
  rr[K+i]=rr[i];
  kraw(i,K+i,c);
 }
 for(int o=0;o<=K;o+=K){
  vector<pair<ll,int>> v;
  for(int i=o;i<=o+n+1;i++)v.push_back({t[i]-rr[i],i});
  sort(v.begin(),v.end());
  int b=v[0].ss;
  for(int i=1;i<n+2;i++){
   int a=v[i].ss;
   if(v[i].ff<=t[b]+rr[b])kraw(a,b,0);
   b=a;
  }
 }
 fill(dl,dl+2*K,1e18);
 deque<int> q={K};dl[K]=0;
 while(q.size()){
  int v=q.front();q.pop_front();
  for(pii e:kr[v]){
   if(dl[e.ff]!=(ll)1e18)continue;
   dl[e.ff]=dl[v]+e.ss;
   if(e.ss)q.push_back(e.ff);else q.push_front(e.ff);
  }
 }
 ll w=min(dl[n+1],dl[K+n+1]);
 if(w>=1e18)w=-1;
 cout<<w;
}
