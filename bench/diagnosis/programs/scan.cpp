// For N <= 1000: Dijkstra on beams, by scanning them all.
#include <cstdlib>
#include <iostream>
using namespace std;
long long poz[2][1003], r[1003], c[1003], d[2][1003];
bool gotowy[2][1003];
int n;

bool trafia(int k, int a, int b) {
    return llabs(poz[k][a] - poz[k][b]) <= r[a] + r[b];
}

int main() {
    long long cel[2];
    cin >> n >> poz[1][0] >> poz[0][0] >> cel[1] >> cel[0];
    for (int i = 1; i <= n; i++) cin >> poz[1][i] >> poz[0][i] >> r[i] >> c[i];
    for (int i = 0; i <= n; i++) d[0][i] = d[1][i] = 4e18;
    d[0][0] = 0;
    while (true) {
        int v = -1, k = 0;
        long long naj = 4e18;
        for (int j = 0; j < 2; j++)
            for (int i = 0; i <= n; i++)
                if (!gotowy[j][i] && d[j][i] < naj) naj = d[j][i], v = i, k = j;
        if (v == -1) break;
        gotowy[k][v] = true;
        if (llabs(poz[k][v] - cel[k]) <= r[v]) {
            cout << d[k][v] << endl;
            return 0;
        }
        if (v > 0) d[1 - k][v] = min(d[1 - k][v], d[k][v] + c[v]);
        for (int i = 1; i <= n; i++)
            if (trafia(k, v, i)) d[k][i] = min(d[k][i], d[k][v]);
    }
    cout << -1 << endl;
}
