#include <bits/stdc++.h>
using namespace std;
typedef long long ll;
typedef pair<ll,int> pli;
const int maxn = 100'009;
vector<tuple<ll,int,int>> ev[2];
int kolor[2][maxn], cost[maxn];
vector<pli> G[maxn*2];
ll dp[maxn*2];

void add(int k, ll s, ll r, int id){
    ev[k].push_back({s-r, 0, id});
    ev[k].push_back({s+r+1, 1, id});
}
void solve(){
    int n; ll a,b,c,d;
    cin >> n >> a >> b >> c >> d;
    add(1,b,0,0); add(0,c,0,n+1); add(1,d,0,n+1);
    for(int i=1; i<=n; i++){
        cin >> a >> b >> c >> cost[i];
        add(0,a,c,i); add(1,b,c,i);
    }
    int cnt=0;
    for(int k : {0,1}){
        sort(begin(ev[k]), end(ev[k]));
        int bilans=0;
        for(auto [p,t,id] : ev[k]){
            if(t) bilans--;
            else { cnt += !bilans++; kolor[k][id]=cnt; }
        }
    }
    for(int i=1; i<=n; i++) for(int k : {0,1}) G[kolor[k][i]].push_back({cost[i], kolor[k^1][i]});
    fill(dp, dp+cnt+1, LLONG_MAX);
    priority_queue<pli,vector<pli>,greater<pli>> pq;
    pq.push({dp[kolor[1][0]]=0, kolor[1][0]});
    while(!pq.empty()){
        auto [o,v]=pq.top(); pq.pop();
        if(o>dp[v]) continue;
        for(auto [w,u] : G[v]) if(o+w<dp[u]) pq.push({dp[u]=o+w, u});
    }
    ll ans=min(dp[kolor[0][n+1]], dp[kolor[1][n+1]]);
    cout << (ans==LLONG_MAX ? -1 : ans) << '\n';
}
int main(){
    ios_base::sync_with_stdio(0); cin.tie(0);
    int t=1;
    //cin >> t;
    while(t--) solve();
}
