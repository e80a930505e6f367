#include <iostream>
#include <cstdlib>
using namespace std;
long long x[1001], y[1001], r[1001], c[1001];
long long poziomo[1001], pionowo[1001];
bool s1[1001], s2[1001];
long long nie = 1000000000000000000;
int main()
{
    long long n, xs, ys, xf, yf;
    cin >> n >> xs >> ys >> xf >> yf;
    for (int i = 1; i <= n; i++) {
        cin >> x[i] >> y[i] >> r[i] >> c[i];
        poziomo[i] = nie;
        pionowo[i] = nie;
        if (llabs(x[i] - xs) <= r[i]) poziomo[i] = 0;
    }
    poziomo[0] = nie; pionowo[0] = nie;
    for (int krok = 1; krok <= 2 * n; krok++) {
        int a = 0, b = 0;
        for (int i = 1; i <= n; i++) {
            if (!s1[i] && poziomo[i] < poziomo[a]) a = i;
            if (!s2[i] && pionowo[i] < pionowo[b]) b = i;
        }
        if (a == 0 && b == 0) break;
        if (poziomo[a] <= pionowo[b]) {
            s1[a] = 1;
            pionowo[a] = min(pionowo[a], poziomo[a] + c[a]);
            for (int i = 1; i <= n; i++)
                if (llabs(y[i] - y[a]) <= r[i] + r[a]) poziomo[i] = min(poziomo[i], poziomo[a]);
        }
        else {
            s2[b] = 1;
            poziomo[b] = min(poziomo[b], pionowo[b] + c[b]);
            for (int i = 1; i <= n; i++)
                if (llabs(x[i] - x[b]) <= r[i] + r[b]) pionowo[i] = min(pionowo[i], pionowo[b]);
        }
    }
    long long m = nie;
    for (int i = 1; i <= n; i++) {
        if (llabs(x[i] - xf) <= r[i]) m = min(m, pionowo[i]);
        if (llabs(y[i] - yf) <= r[i]) m = min(m, pionowo[i]);
    }
    if (ys == yf) cout << 0;
    else if (m == nie) cout << -1;
    else cout << m;
}
