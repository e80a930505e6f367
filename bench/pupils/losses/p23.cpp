#include <bits/stdc++.h>
using namespace std;
typedef long long ll;
const int ROZM = 1e5+7;
ll a[ROZM], b[ROZM], pr[ROZM], ko[ROZM];
vector<pair<int,ll>> sas[ROZM]; ll dis[ROZM];
int nast = 1;

map<ll,int> zrob(ll* t, int n){
    map<ll,int> m;
    for(int i = 0; i < n; i++){
        m[t[i]-pr[i]]++;
        m[t[i]+pr[i]]--;
    }
    int akt = 0;
    for(auto& p : m){
        akt += p.second;
        p.second = nast;
        if(akt == 0) nast++;
    }
    return m;
}
int main(){
    ios_base::sync_with_stdio(false); cin.tie(NULL);
    int n; cin >> n;
    cin >> a[n] >> b[n] >> a[n+1] >> b[n+1];
    for(int i = 0; i < n; i++) cin >> a[i] >> b[i] >> pr[i] >> ko[i];
    auto A = zrob(a, n+2);
    auto B = zrob(b, n+2);
    for(int i = 0; i < n; i++){
        int u = A[a[i]-pr[i]], v = B[b[i]-pr[i]];
        sas[u].push_back({v, ko[i]});
        sas[v].push_back({u, ko[i]});
    }
    for(int i = 0; i < nast; i++) dis[i] = 1e18;
    set<pair<ll,int>> s;
    s.insert({0, B[b[n]]}); dis[B[b[n]]] = 0;
    while(!s.empty()){
        int v = (*s.begin()).second; s.erase(s.begin());
        for(auto u : sas[v]){
            if(dis[u.first] > dis[v]+u.second){
                s.erase({dis[u.first], u.first});
                dis[u.first] = dis[v]+u.second;
                s.insert({dis[u.first], u.first});
            }
        }
    }
    ll wyn = min(dis[A[a[n+1]]], dis[B[b[n+1]]]);
    cout << wyn << '\n';
}
