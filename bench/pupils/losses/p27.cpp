#include <bits/stdc++.h>
using namespace std;
#define ll long long
#define st first
#define nd second
#define pb push_back
#define rep(i,a,b) for(int i=(a);i<(b);i++)
const int MX=1e5+7;
const ll INF=1e18;
ll p[2][MX],r[MX],c[MX],odl[2*MX];
int gr[2][MX],ile,n;
vector<pair<int,ll>> g[2*MX];
void grupuj(int o){
	vector<pair<ll,int>> v;
	rep(i,0,n+2) v.pb({p[o][i]-r[i],i});
	sort(v.begin(),v.end());
	ll kon=-INF;
	for(auto e:v){
		if(e.st>kon) ile++;
		gr[o][e.nd]=ile;
		kon=max(kon,p[o][e.nd]+r[e.nd]);
	}
}
int main(){
	ios_base::sync_with_stdio(0);cin.tie(0);
	cin>>n;
	cin>>p[0][n]>>p[1][n]>>p[0][n+1]>>p[1][n+1];
	rep(i,0,n) cin>>p[0][i]>>p[1][i]>>r[i]>>c[i];
	grupuj(0);grupuj(1);
	rep(i,0,n){
		g[gr[0][i]].pb({gr[1][i],c[i]});
		g[gr[1][i]].pb({gr[0][i],c[i]});
	}
	rep(i,0,ile+1) odl[i]=INF;
	set<pair<ll,int>> s;
	odl[gr[1][n]]=0;
	s.insert({0,gr[1][n]});
	while(s.size()){
		int v=s.begin()->nd;
		s.erase(s.begin());
		for(auto e:g[v]) if(odl[v]+e.nd<odl[e.st]){
			s.erase({odl[e.st],e.st});
			odl[e.st]=odl[v]+e.nd;
			s.insert({odl[e.st],e.st});
		}
	}
	ll w=min(odl[gr[0][n+1]],odl[gr[1][n+1]]);
	cout<<(w==INF?-1:w)<<"\n";
}
