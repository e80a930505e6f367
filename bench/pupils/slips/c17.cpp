#include <bits/stdc++.h>
using namespace std;
typedef long long ll;
const ll DUZO = 2e18;
ll w[1005][2], r[1005], c[1005];
ll d[1005][2];
bool got[1005][2];

int main(){
    int n; ll s[2], f[2];
    cin >> n >> s[0] >> s[1] >> f[0] >> f[1];
    for(int i = 1; i <= n; i++){
        cin >> w[i][0] >> w[i][1] >> r[i] >> c[i];
        d[i][0] = d[i][1] = DUZO;
        if(abs(w[i][1] - s[1]) <= r[i]) d[i][1] = 0;
    }
    ll wynik = DUZO;
    if(s[1] == f[1]) wynik = 0;
    while(true){
        int v = -1, k = -1;
        ll naj = DUZO;
        for(int i = 1; i <= n; i++)
            for(int j = 0; j < 2; j++)
                if(!got[i][j] && d[i][j] < naj){
                    naj = d[i][j]; v = i; k = j;
                }
        if(v == -1) break;
        got[v][k] = true;
        if(abs(w[v][k] - f[k]) <= r[v]) wynik = min(wynik, naj);
        d[v][k^1] = min(d[v][k^1], naj + c[v]);
        for(int i = 1; i <= n; i++){
            if(abs(w[v][k] - w[i][k]) < r[v] + r[i])
                d[i][k] = min(d[i][k], naj);
        }
    }
    if(wynik == DUZO) cout << -1 << "\n";
    else cout << wynik << "\n";
}
