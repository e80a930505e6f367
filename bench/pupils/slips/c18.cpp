#include <bits/stdc++.h>
#define ll long long
#define mp make_pair
using namespace std;

struct F { ll x, y, r, c; } tab[1010];
vector<pair<int,int>> kraw[2020];
ll odleglosc[2020];

bool nachodzi(ll a, ll ra, ll b, ll rb) {
    return max(a - ra, b - rb) <= min(a + ra, b + rb);
}

int main() {
    int n;
    ll xf, yf;
    cin >> n >> tab[0].x >> tab[0].y >> xf >> yf;
    for (int i = 1; i <= n; i++) {
        cin >> tab[i].x >> tab[i].y >> tab[i].r >> tab[i].c;
        kraw[2*i].push_back(mp(2*i+1, tab[i].c));
    }
    //parzyste poziome, nieparzyste pionowe
    for (int i = 0; i <= n; i++) {
        for (int j = 1; j <= n; j++) {
            if (i == j) continue;
            if (nachodzi(tab[i].y, tab[i].r, tab[j].y, tab[j].r)) kraw[2*i].push_back(mp(2*j, 0));
            if (nachodzi(tab[i].x, tab[i].r, tab[j].x, tab[j].r)) kraw[2*i+1].push_back(mp(2*j+1, 0));
        }
    }
    for (int i = 1; i < 2020; i++) odleglosc[i] = 1e17;
    priority_queue<pair<ll,int>> Q;
    Q.push(mp(0, 0));
    while (!Q.empty()) {
        int v = Q.top().second;
        ll o = -Q.top().first;
        Q.pop();
        if (o > odleglosc[v]) continue;
        for (auto e : kraw[v]) {
            if (odleglosc[e.first] > o + e.second) {
                odleglosc[e.first] = o + e.second;
                Q.push(mp(-odleglosc[e.first], e.first));
            }
        }
    }
    ll best = 1e17;
    for (int i = 0; i <= n; i++) {
        if (nachodzi(tab[i].y, tab[i].r, yf, 0)) best = min(best, odleglosc[2*i]);
        if (nachodzi(tab[i].x, tab[i].r, xf, 0)) best = min(best, odleglosc[2*i+1]);
    }
    //cerr << best << endl;
    cout << (best < 1e17 ? best : -1);
}
