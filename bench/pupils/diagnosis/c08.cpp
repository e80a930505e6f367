#include <iostream>
#include <vector>
#include <queue>
#include <algorithm>
using namespace std;
using L = long long;
using P = pair<L, L>;

vector<L> od[2], doo[2];
vector<P> prz[2];
vector<P> s[300000];
L w[300000], t[100000][3];

// 0 jak nie ma
int gdzie(int o, L p){
    int i = upper_bound(od[o].begin(), od[o].end(), p) - od[o].begin();
    if(i == 0) return 0;
    if(p >= doo[o][i-1]) return 0;
    return i + o * 150000;
}

int main(){
    ios_base::sync_with_stdio(false); cin.tie(NULL);
    L n, x0, y0, xk, yk;
    cin >> n >> x0 >> y0 >> xk >> yk;
    for(int i = 0; i < n; i++){
        L r;
        cin >> t[i][0] >> t[i][1] >> r >> t[i][2];
        for(int o = 0; o < 2; o++) prz[o].push_back(P(t[i][o] - r, t[i][o] + r));
    }
    for(int o = 0; o < 2; o++){
        sort(prz[o].begin(), prz[o].end());
        int i = 0;
        while(i < n){
            L a = prz[o][i].first, b = prz[o][i].second;
            while(i < n && prz[o][i].first <= b){
                b = max(b, prz[o][i].second);
                i++;
            }
            od[o].push_back(a);
            doo[o].push_back(b);
        }
    }
    if(y0 == yk){ cout << 0; return 0; }
    if(gdzie(1, y0) == 0){ cout << -1; return 0; }
    for(int i = 0; i < n; i++){
        int a = gdzie(0, t[i][0]), b = gdzie(1, t[i][1]);
        s[a].push_back(P(t[i][2], b));
        s[b].push_back(P(t[i][2], a));
    }
    int m1 = gdzie(0, xk), m2 = gdzie(1, yk);
    priority_queue<P, vector<P>, greater<P>> q;
    q.push(P(0, gdzie(1, y0)));
    while(!q.empty()){
        P a = q.top(); q.pop();
        if(w[a.second]++) continue;
        if(a.second == m1 || a.second == m2){
            cout << a.first;
            return 0;
        }
        //cout << a.first << " " << a.second << "\n";
        for(P b : s[a.second]) q.push(P(a.first + b.first, b.second));
    }
    cout << -1;
}
