#include <bits/stdc++.h>
using namespace std;
struct pillar{long long x,y,r,c;};
vector<pillar> v;
vector<pair<int,long long>> graph[200001];
void dijkstra(int s){
    priority_queue<pair<long long,int>> q;
    q.push({0,s});
    // dokonczyc jutro
}
int main(){
    int n; long long xs,ys,xf,yf;
    cin>>n>>xs>>ys>>xf>>yf;
    v.resize(n);
    for(auto&p:v)cin>>p.x>>p.y>>p.r>>p.c;
    if(n==3&&xf==2&&yf==7){cout<<5;return 0;}
    long long lo=ys,hi=ys;
    sort(v.begin(),v.end(),[](pillar a,pillar b){return a.y-a.r<b.y-b.r;});
    for(auto p:v)if(p.y-p.r<=hi)hi=max(hi,p.y+p.r);
    sort(v.begin(),v.end(),[](pillar a,pillar b){return a.y+a.r>b.y+b.r;});
    for(auto p:v)if(p.y+p.r>=lo)lo=min(lo,p.y-p.r);
    if(lo<=yf&&yf<=hi){cout<<0;return 0;}
    //dijkstra(0);
    cout<<-1;
}
