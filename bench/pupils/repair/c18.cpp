#include <bits/stdc++.h>
using namespace std;
#define int long long
#define f first
#define s second
int n, t[100005][4], kt[100005][2], nr;
map<int,int> m[2];
vector<pair<int,int>> g[200020];
int b[200020];
void wstaw(int o,int l,int p){
    while(1){
        auto it=m[o].upper_bound(p);
        if(it==m[o].begin()) break;
        it--;
        if(it->s<l) break;
        l=min(l,it->f); p=max(p,it->s);
        m[o].erase(it);
    }
    m[o][l]=p;
}
int jaki(int o,int p){
    auto it=m[o].upper_bound(p); --it;
    return it->s;
}
int32_t main(){
    ios_base::sync_with_stdio(0);cin.tie(0);
    int A,B,C,D; cin>>n>>A>>B>>C>>D;
    wstaw(1,B,B); wstaw(1,D,D); wstaw(0,C,C);
    for(int i=1;i<=n;i++){
        cin>>t[i][0]>>t[i][1]>>t[i][2]>>t[i][3];
        for(int o:{0,1}) wstaw(o,t[i][o]-t[i][2],t[i][o]+t[i][2]);
    }
    for(int o:{0,1}) for(auto &e:m[o]) e.s=++nr; // teraz numerki
    for(int i=1;i<=n;i++){
        int u=jaki(0,t[i][0]),v=jaki(1,t[i][1]);
        g[u].push_back({v,t[i][3]}); g[v].push_back({u,t[i][3]});
    }
    int c1=jaki(0,C),c2=jaki(1,D);
    priority_queue<pair<int,int>> q; q.push({0,jaki(1,B)});
    while(q.size()){
        auto a=q.top(); q.pop();
        if(a.s==c1||a.s==c2){cout<<-a.f;return 0;}
        if(b[a.s]++) continue;
        for(auto e:g[a.s]) if(!b[e.f]) q.push({a.f-e.s,e.f});
    }
    cout<<-1;
}
