#include <bits/stdc++.h>
using namespace std;
map<int, vector<int>> wiersze, kolumny;
set<int> bylw, bylk;
int main() {
    ios_base::sync_with_stdio(0);
    cin.tie(0);
    int n, xs, ys, xf, yf;
    cin >> n >> xs >> ys >> xf >> yf;
    while (n--) {
        int x, y, r, c;
        cin >> x >> y >> r >> c;
        wiersze[y].push_back(x);
        kolumny[x].push_back(y);
    }
    queue<pair<int, char>> q;
    q.push({ys, 'w'});
    bylw.insert(ys);
    while (!q.empty()) {
        int a = q.front().first;
        char typ = q.front().second;
        q.pop();
        if (typ == 'k') {
            for (int b : kolumny[a]) {
                if (bylw.count(b)) continue;
                bylw.insert(b);
                q.push({b, 'w'});
            }
        } else {
            for (int b : wiersze[a]) {
                if (bylk.count(b)) continue;
                bylw.insert(b);
                q.push({b, 'k'});
            }
        }
    }
    if (bylw.count(yf) || bylk.count(xf)) cout << 0;
    else cout << -1;
    return 0;
}
