#include <iostream>
#include <sstream>
#include <string>
#include <vector>
#include <queue>
#include <algorithm>
using namespace std;
typedef vector<long long> wiersz;

wiersz linia() {
    string s;
    getline(cin, s);
    stringstream ss(s);
    wiersz w;
    long long a;
    while (ss >> a) w.push_back(a);
    return w;
}
vector<int> wpasie[200010];
bool zapalony[200010];
int main() {
    ios::sync_with_stdio(false);
    wiersz p = linia();
    int n = p[0], pas = 0;
    vector<wiersz> f;
    for (int i = 0; i < n; i++) f.push_back(linia());
    f.push_back({p[1], p[2], 0, 0});
    f.push_back({p[3], p[4], 0, 0});
    long long zasieg = -3e9;
    for (int k = 0; k < 2; k++) {
        vector<pair<long long, int>> v;
        for (int i = 0; i < n + 2; i++) v.push_back({f[i][k] - f[i][2], i});
        sort(v.begin(), v.end());
        pas++;
        for (auto e : v) {
            if (e.first > zasieg) pas++;
            zasieg = max(zasieg, f[e.second][k] + f[e.second][2]);
            f[e.second].push_back(pas);
            if (e.second < n) wpasie[pas].push_back(e.second);
        }
    }
    priority_queue<pair<long long, long long>> q;
    q.push({0, f[n][5]});
    while (!q.empty()) {
        long long koszt = -q.top().first, v = q.top().second;
        q.pop();
        if (zapalony[v]) continue;
        zapalony[v] = true;
        if (v == f[n + 1][4] || v == f[n + 1][5]) {
            cout << koszt << endl;
            return 0;
        }
        for (int i : wpasie[v]) q.push({-max(koszt, f[i][3]), f[i][4] + f[i][5] - v});
    }
    cout << -1 << endl;
    return 1;
}
