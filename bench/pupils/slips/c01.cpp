#include <bits/stdc++.h>
using namespace std;
const int MX = 100007;
const long long INF = 1e18;
long long x[MX], y[MX], r[MX], c[MX];
int gx[MX], gy[MX], ile;
vector<pair<int,long long>> graf[2*MX];
long long odl[2*MX];
int n;

void grupuj(long long *p, int *g){
    vector<pair<long long,int>> v;
    for(int i=0;i<n+2;i++) v.push_back({p[i]-r[i], i});
    sort(v.begin(), v.end());
    long long kon = -INF;
    for(auto e : v){
        if(e.first > kon) ile++;
        g[e.second] = ile;
        kon = max(kon, p[e.second]+r[e.second]);
    }
}

int main(){
    ios_base::sync_with_stdio(0);
    cin.tie(0);
    cin >> n;
    cin >> x[n] >> y[n] >> x[n+1] >> y[n+1];
    for(int i=0;i<n;i++) cin >> x[i] >> y[i] >> r[i] >> c[i];
    grupuj(x, gx);
    grupuj(y, gy);
    for(int i=0;i<n;i++){
        graf[gx[i]].push_back({gy[i], c[i]});
        graf[gy[i]].push_back({gx[i], c[i]});
    }
    for(int i=1;i<=ile;i++) odl[i] = INF;
    priority_queue<pair<long long,int>> q;
    odl[gy[n]] = 0;
    q.push({0, gy[n]});
    while(!q.empty()){
        int d = -q.top().first;
        int v = q.top().second;
        q.pop();
        if(d != odl[v]) continue;
        for(auto u : graf[v]){
            if(d + u.second < odl[u.first]){
                odl[u.first] = d + u.second;
                q.push({-odl[u.first], u.first});
            }
        }
    }
    long long wyn = min(odl[gx[n+1]], odl[gy[n+1]]);
    if(wyn == INF) cout << -1;
    else cout << wyn;
}
