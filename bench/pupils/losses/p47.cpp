#include <bits/stdc++.h>
using namespace std;
#define FOR(i,n) for(int i=0;i<(int)(n);i++)
typedef long long ll;
const int M=1e5+7;
int n,s[2][M],r[M],c[M],nr[2][M],licznik;
int pref[M];
vector<pair<int,int>> adj[2*M];
bool vis[2*M];
int main(){
    ios_base::sync_with_stdio(0);
    cin>>n>>s[0][0]>>s[1][0]>>s[0][1]>>s[1][1];
    n+=2;
    FOR(i,n) if(i>1) cin>>s[0][i]>>s[1][i]>>r[i]>>c[i];
    FOR(k,2){
        vector<int> sk;
        FOR(i,n){ sk.push_back(s[k][i]-r[i]); sk.push_back(s[k][i]+r[i]); }
        sort(sk.begin(),sk.end());
        sk.erase(unique(sk.begin(),sk.end()),sk.end());
        auto id=[&](int x){ return lower_bound(sk.begin(),sk.end(),x)-sk.begin(); };
        FOR(i,sk.size()) pref[i]=0;
        FOR(i,n){ pref[id(s[k][i]-r[i])]++; pref[id(s[k][i]+r[i])]--; }
        vector<int> pas(sk.size());
        int suma=0;
        FOR(i,sk.size()){
            pas[i]=licznik;
            suma+=pref[i];
            if(!suma) licznik++;
        }
        FOR(i,n) nr[k][i]=pas[id(s[k][i]-r[i])];
    }
    FOR(i,n) if(i>1) FOR(k,2) adj[nr[k][i]].push_back({nr[!k][i],c[i]});
    priority_queue<pair<ll,int>> q;
    q.push({0,nr[1][0]});
    while(q.size()){
        ll d=q.top().first; int v=q.top().second; q.pop();
        if(vis[v]) continue;
        vis[v]=1;
        if(v==nr[0][1]||v==nr[1][1]){ cout<<-d; return 0; }
        for(auto e:adj[v]) q.push({d-e.second,e.first});
    }
    cout<<-1;
}
