#include <bits/stdc++.h>
using namespace std;

int rep[100010];
long long X[100010], Y[100010], R[100010];
int kol[100010];

int Find(int a) {
    if (rep[a] != a) rep[a] = Find(rep[a]);
    return rep[a];
}
void Union(int a, int b) {
    if (Find(a) == Find(b)) return;
    rep[a] = Find(b);
}
bool cmpx(int a, int b) { return X[a] - R[a] < X[b] - R[b]; }
bool cmpy(int a, int b) { return Y[a] - R[a] < Y[b] - R[b]; }

int main() {
    int n, xs, ys, xf, yf, c;
    scanf("%d %d %d %d %d", &n, &xs, &ys, &xf, &yf);
    for (int i = 1; i <= n; i++) {
        scanf("%lld %lld %lld %d", &X[i], &Y[i], &R[i], &c);
        kol[i] = i;
        rep[i] = i;
    }
    // po x
    sort(kol + 1, kol + n + 1, cmpx);
    int best = kol[1];
    for (int i = 2; i <= n; i++) {
        int v = kol[i];
        if (X[v] - R[v] <= X[best] + R[best]) Union(v, best);
        if (X[v] + R[v] > X[best] + R[best]) best = v;
    }
    // po y
    sort(kol + 1, kol + n + 1, cmpy);
    best = kol[1];
    for (int i = 2; i <= n; i++) {
        int v = kol[i];
        if (Y[v] - R[v] <= Y[best] + R[best]) Union(v, best);
        if (Y[v] + R[v] > Y[best] + R[best]) best = v;
    }
    int s = 0;
    for (int i = 1; i <= n; i++)
        if (llabs(Y[i] - ys) <= R[i]) s = i;
    bool ok = ys == yf;
    for (int i = 1; i <= n; i++)
        if (Find(i) == Find(s) && (llabs(Y[i] - yf) <= R[i] || llabs(X[i] - xf) <= R[i])) ok = true;
    puts(ok ? "0" : "-1");
}
