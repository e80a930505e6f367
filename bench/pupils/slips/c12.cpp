#include <bits/stdc++.h>
using namespace std;
#define REP(i,n) for(int i=0;i<(n);++i)
struct P{ long long od,doo; int kto; };
int n;
vector<int> numeruj(vector<P> p){
	sort(p.begin(),p.end(),[](P a,P b){return a.od<b.od;});
	vector<int> w(p.size());
	int akt=0;
	long long ost=0;
	for(P e:p){
		if(e.od>ost){ akt++; ost=e.doo; }
		else if(e.doo>ost) ost=e.doo;
		w[e.kto]=akt;
	}
	return w;
}
vector<int> zx[100009],zy[100009];
bool swx[100009],swy[100009];
int main(){
	ios::sync_with_stdio(0);
	long long x1,y1,x2,y2;
	cin>>n>>x1>>y1>>x2>>y2;
	vector<P> a,b;
	REP(i,n){
		long long x,y,r,c; cin>>x>>y>>r>>c;
		a.push_back({x-r,x+r,i});
		b.push_back({y-r,y+r,i});
	}
	a.push_back({x2,x2,n});
	b.push_back({y2,y2,n});
	b.push_back({y1,y1,n+1});
	vector<int> nx=numeruj(a),ny=numeruj(b);
	REP(i,n){ zx[nx[i]].push_back(ny[i]); zy[ny[i]].push_back(nx[i]); }
	queue<int> q;
	q.push(ny[n+1]); swy[ny[n+1]]=1;
	while(q.size()){
		int w=q.front(); q.pop();
		for(int k:zy[w]){
			if(swx[k]) continue;
			swx[k]=1;
			for(int u:zx[k]) if(!swy[u]){ swy[u]=1; q.push(u); }
		}
	}
	if(swx[nx[n]] or swy[ny[n]]) cout<<"0";
	else cout<<"-1";
}
