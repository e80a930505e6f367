#include <bits/stdc++.h>
using namespace std;
long long n, xs, ys, xf, yf;
struct kolo { long long x, y, r, c; int gx = 0, gy = 0; } k[1002];
long long dp[2005];
int nr;
void malujx(int i) {
    k[i].gx = nr;
    for (int j = 0; j < n; j++) if (k[j].gx == 0 && max(k[i].x - k[i].r, k[j].x - k[j].r) <= min(k[i].x + k[i].r, k[j].x + k[j].r)) malujx(j);
}
void malujy(int i) {
    k[i].gy = nr;
    for (int j = 0; j < n; j++) if (k[j].gy == 0 && max(k[i].y - k[i].r, k[j].y - k[j].r) <= min(k[i].y + k[i].r, k[j].y + k[j].r)) malujy(j);
}
int main() {
    cin >> n >> xs >> ys >> xf >> yf;
    for (int i = 0; i < n; i++) cin >> k[i].x >> k[i].y >> k[i].r >> k[i].c;
    for (int i = 0; i < n; i++) {
        if (!k[i].gx) { nr++; malujx(i); }
        if (!k[i].gy) { nr++; malujy(i); }
    }
    long long niesk = 1000000000000000;
    fill(dp, dp + 2005, niesk);
    for (int i = 0; i < n; i++) if (abs(k[i].y - ys) <= k[i].r) dp[k[i].gy] = 0;
    for (int razy = 0; razy <= nr; razy++)
        for (int i = 0; i < n; i++) {
            dp[k[i].gx] = min(dp[k[i].gx], dp[k[i].gy] + k[i].c);
            dp[k[i].gy] = min(dp[k[i].gy], dp[k[i].gx] + k[i].c);
        }
    long long mini = niesk;
    for (int i = 0; i < n; i++) {
        if (abs(k[i].y - yf) <= k[i].r) mini = min(mini, dp[k[i].gy]);
        if (abs(k[i].x - xs) <= k[i].r) mini = min(mini, dp[k[i].gx]);
    }
    if (ys == yf) cout << 0;
    else if (mini == niesk) cout << -1;
    else cout << mini;
}
