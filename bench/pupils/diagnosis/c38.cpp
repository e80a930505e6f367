#include <bits/stdc++.h>
using namespace std;
#define ll long long
#define st first
#define nd second
#define pb push_back
const int M=2e5+7;
vector<pair<int,ll>> graf[M];
ll odl[M], koszt[M];
int gr[2][M], ile;
vector<pair<pair<ll,ll>,int>> p[2];

void scal(int k){
	sort(p[k].begin(),p[k].end());
	ll kon=-4e9;
	for(auto e:p[k]){
		if(e.st.st>kon) ile++;
		kon=e.st.nd;
		gr[k][e.nd]=ile;
	}
}
int main(){
	ios_base::sync_with_stdio(0); cin.tie(0);
	ll n,a,b,c,d; cin>>n>>a>>b>>c>>d;
	if(b==d){cout<<"0\n"; return 0;}
	for(int i=1;i<=n;i++){
		ll x,y,r; cin>>x>>y>>r>>koszt[i];
		p[0].pb({{x-r,x+r},i});
		p[1].pb({{y-r,y+r},i});
	}
	scal(0); scal(1);
	for(int i=1;i<=n;i++){
		graf[gr[0][i]].pb({gr[1][i],koszt[i]});
		graf[gr[1][i]].pb({gr[0][i],koszt[i]});
	}
	for(int i=0;i<M;i++) odl[i]=1e18;
	priority_queue<pair<ll,int>> q;
	for(auto e:p[1]) if(e.st.st<=b && b<=e.st.nd){
		odl[gr[1][e.nd]]=0;
		q.push({0,gr[1][e.nd]});
		break;
	}
	while(q.size()){
		auto t=q.top(); q.pop();
		if(-t.st>odl[t.nd]) continue;
		for(auto u:graf[t.nd]) if(odl[u.st]>odl[t.nd]+u.nd){
			odl[u.st]=odl[t.nd]+u.nd;
			q.push({-odl[u.st],u.st});
		}
	}
	ll wyn=1e18;
	for(auto e:p[0]) if(e.st.st<=c && c<=e.st.nd) wyn=min(wyn,odl[gr[0][e.nd]]);
	for(auto e:p[1]) if(e.st.st<=d && d<=e.st.nd) wyn=min(wyn,odl[gr[1][e.nd]]);
	if(wyn==(ll)1e18) wyn=-1;
	cout<<wyn<<"\n";
}
