#include<bits/stdc++.h>
using namespace std;
using para=pair<long long,int>;
struct Filar{long long x,y,r,c;};
vector<para> graf[2010];
bool odw[2010];
bool nachodzi(long long a,long long ra,long long b,long long rb){
	return max(a-ra,b-rb)<=min(a+ra,b+rb);
}
int main(){
	int n;long long a,b,c,d;
	cin>>n>>a>>b>>c>>d;
	vector<Filar> f(n);
	for(auto&e:f)cin>>e.x>>e.y>>e.r>>e.c;
	int S=2*n,K=2*n+1;
	if(b==d)graf[S].push_back({0,K});
	for(int i=0;i<n;i++){
		graf[2*i].push_back({f[i].c,2*i+1});
		graf[2*i+1].push_back({f[i].c,2*i});
		if(nachodzi(b,0,f[i].y,f[i].r))graf[S].push_back({0,2*i});
		if(nachodzi(d,0,f[i].y,f[i].r))graf[2*i].push_back({0,K});
		if(nachodzi(c,0,f[i].x,f[i].r))graf[2*i+1].push_back({0,K});
		for(int j=0;j<n;j++){
			if(i==j)continue;
			if(nachodzi(f[i].y,f[i].r,f[j].y,f[j].r))graf[2*i].push_back({0,2*j});
			if(nachodzi(f[i].x,f[i].r,f[j].x,f[j].r))graf[2*i+1].push_back({0,2*j+1});
		}
	}
	priority_queue<para> pq;
	pq.push({0,S});
	while(!pq.empty()){
		para t=pq.top();pq.pop();
		if(odw[t.second])continue;
		odw[t.second]=1;
		if(t.second==K){cout<<t.first<<endl;return 0;}
		for(para s:graf[t.second])
			if(!odw[s.second])pq.push({t.first+s.first,s.second});
	}
	cout<<-1<<endl;
}
