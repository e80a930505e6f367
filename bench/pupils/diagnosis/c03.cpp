#include <iostream>
#include <algorithm>
#include <vector>
using namespace std;

class Zbiory {
public:
    vector<int> tata;
    Zbiory(int n) {
        tata.resize(n + 1);
        for (int i = 0; i < n; i++) tata[i] = i;
    }
    int f(int a) { while (a != tata[a]) a = tata[a] = tata[tata[a]]; return a; }
    void u(int a, int b) { a = f(a); b = f(b); tata[a] = b; }
};

int main() {
    ios::sync_with_stdio(false);
    int n, s[2], m[2];
    cin >> n >> s[0] >> s[1] >> m[0] >> m[1];
    Zbiory z(n);
    vector<vector<int>> lista[2];
    vector<int> dobre;
    if (s[1] == m[1]) dobre.push_back(0);
    for (int i = 1; i <= n; i++) {
        int p[2], r, c;
        cin >> p[0] >> p[1] >> r >> c;
        for (int k : {0, 1}) {
            lista[k].push_back({p[k] - r, p[k] + r, i});
            if (p[k] - r <= m[k] && m[k] <= p[k] + r) dobre.push_back(i);
        }
        if (p[1] - r <= s[1] && s[1] <= p[1] + r) z.u(i, 0);
    }
    for (int k : {0, 1}) {
        sort(lista[k].begin(), lista[k].end());
        int zasieg = 0;
        int poprz = lista[k][0][2];
        for (auto &e : lista[k]) {
            if (e[0] <= zasieg) z.u(e[2], poprz);
            zasieg = max(zasieg, e[1]);
            poprz = e[2];
        }
    }
    int out = -1;
    for (int d : dobre) if (z.f(d) == z.f(0)) out = 0;
    cout << out << '\n';
}
