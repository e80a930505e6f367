#include <bits/stdc++.h>
#define f first
#define s second
using namespace std;
int lider[100010];
int znajdz(int a){
	if(lider[a]==a) return a;
	return znajdz(lider[a]);
}
void zlacz(vector<pair<pair<int,int>,int>> v){
	sort(v.begin(),v.end());
	int pierwszy=v[0].s,kon=v[0].f.s;
	for(int i=1;i<(int)v.size()-1;i++){
		if(v[i].f.f<=kon) lider[znajdz(pierwszy)]=znajdz(v[i].s);
		else pierwszy=v[i].s;
		kon=max(kon,v[i].f.s);
	}
}
int main(){
	ios_base::sync_with_stdio(0);
	int n,xs,ys,xf,yf;
	cin>>n>>xs>>xf>>ys>>yf;
	vector<pair<pair<int,int>,int>> a={{{xf,xf},1}},b={{{ys,ys},0},{{yf,yf},1}};
	for(int i=0;i<n+2;i++) lider[i]=i;
	for(int i=2;i<n+2;i++){
		int x,y,r,c;
		cin>>x>>y>>r>>c;
		a.push_back({{x-r,x+r},i});
		b.push_back({{y-r,y+r},i});
	}
	zlacz(a);
	zlacz(b);
	cout<<(znajdz(0)==znajdz(1))-1;
}
