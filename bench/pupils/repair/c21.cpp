#include <iostream>
#include <algorithm>
#include <vector>

using namespace std;

vector < pair<int,int> > wg_x, wg_y;
vector <int> krawedzie[100001];
int kolejka[100001], pocz, kon;
bool zapalony[100001];
int X[100001], Y[100001];

int main()
{
    ios_base::sync_with_stdio(0);
    cin.tie(NULL);
    int n, xs, ys, xf, yf, r, c;
    cin >> n >> xs >> ys >> xf >> yf;
    for (int i = 0; i < n; i++) {
        cin >> X[i] >> Y[i] >> r >> c;
        wg_x.push_back(make_pair(X[i], i));
        wg_y.push_back(make_pair(Y[i], i));
        if (Y[i] == ys) {
            zapalony[i] = true;
            kolejka[kon++] = i;
        }
    }
    sort(wg_x.begin(), wg_x.end());
    sort(wg_y.begin(), wg_y.end());
    for (int i = 0; i + 1 < n; i++) {
        if (wg_x[i].first == wg_x[i+1].first) {
            krawedzie[wg_x[i].second].push_back(wg_x[i+1].second);
            krawedzie[wg_x[i+1].second].push_back(wg_x[i].second);
        }
    }
    for (int i = 2; i < n; i++) {
        if (wg_y[i].first == wg_y[i-1].first) {
            krawedzie[wg_y[i].second].push_back(wg_y[i-1].second);
            krawedzie[wg_y[i-1].second].push_back(wg_y[i].second);
        }
    }
    bool da_sie = (ys == yf);
    while (pocz < kon) {
        int v = kolejka[pocz++];
        if (X[v] == xf || Y[v] == yf) da_sie = true;
        for (int j = 0; j < krawedzie[v].size(); j++) {
            int u = krawedzie[v][j];
            if (!zapalony[u]) {
                zapalony[u] = true;
                kolejka[kon++] = u;
            }
        }
    }
    if (da_sie) cout << 0 << "\n";
    else cout << -1 << "\n";
    return 0;
}
