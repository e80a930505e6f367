#include <bits/stdc++.h>
using namespace std;
typedef long long ll;
vector<int> v[100003];
bitset<100003> odw;
ll x[100003],y[100003],r[100003];
vector<tuple<ll,ll,int>> o;
void polacz(){
    sort(o.begin(),o.end());
    ll dokad=-3000000000LL; int pierwszy=0;
    for(auto [l,p,nr]:o){
        if(l<=dokad){ v[nr].push_back(pierwszy); v[pierwszy].push_back(nr); }
        else pierwszy=nr;
        if(p>dokad) dokad=p;
    }
}
void dfs(int a){
    vector<int> st={a}; odw[a]=1;
    while(st.size()){
        a=st.back(); st.pop_back();
        for(int b:v[a]) if(!odw[b]){ odw[b]=1; st.push_back(b); }
    }
}
int main(){
    ios_base::sync_with_stdio(0);
    ll n,xf,yf,c;
    cin>>n>>x[0]>>y[0]>>xf>>yf;
    for(int i=1;i<=n;i++) cin>>x[i]>>y[i]>>r[i]>>c;
    for(int i=1;i<=n;i++) o.push_back({x[i]-r[i],x[i]+r[i],i});
    polacz();
    for(int i=0;i<=n;i++) o.push_back({y[i]-r[i],y[i]+r[i],i});
    polacz();
    dfs(0);
    for(int i=0;i<=n;i++){
        if(!odw[i]) continue;
        if(abs(y[i]-yf)<=r[i] || (i>0 && abs(x[i]-xf)<=r[i])){
            cout<<0; return 0;
        }
    }
    cout<<-1;
}
