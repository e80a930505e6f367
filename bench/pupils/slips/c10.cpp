#include <bits/stdc++.h>
using namespace std;

int rep[100010], roz[100010];
int Find(int a){
    if(rep[a]!=a) rep[a]=Find(rep[a]);
    return rep[a];
}
void Union(int a,int b){
    if(Find(a)==Find(b)) return;
    if(roz[Find(a)]<roz[Find(b)]) swap(a,b);
    roz[Find(a)]+=roz[Find(b)];
    rep[b]=Find(a);
}
void zamiataj(vector<pair<pair<int,int>,int>> v){
    sort(v.begin(),v.end());
    int prawy=v[0].first.second;
    for(int i=1;i<v.size();i++){
        if(v[i].first.first<=prawy) Union(v[i-1].second,v[i].second);
        prawy=max(prawy,v[i].first.second);
    }
}
int main(){
    ios_base::sync_with_stdio(0);cin.tie(0);cout.tie(0);
    int n,a,b,c,d;
    cin>>n>>a>>b>>c>>d;
    for(int i=0;i<=n+2;i++){ rep[i]=i; roz[i]=1; }
    vector<pair<pair<int,int>,int>> iksy,igreki;
    igreki.push_back({{b,b},0});
    igreki.push_back({{d,d},n+1});
    iksy.push_back({{c,c},n+2});
    for(int i=1;i<=n;i++){
        int x,y,r,k;
        cin>>x>>y>>r>>k;
        iksy.push_back({{x-r,x+r},i});
        igreki.push_back({{y-r,y+r},i});
    }
    zamiataj(iksy);
    zamiataj(igreki);
    if(Find(0)==Find(n+1)||Find(0)==Find(n+2)) cout<<0;
    else cout<<-1;
}
