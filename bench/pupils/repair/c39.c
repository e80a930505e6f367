#include <stdio.h>
#include <stdlib.h>

int x[1002], y[1002], r[1002], c[1002];
int q[1002], lit[1002];

int main(void)
{
    int n, xs, ys, xf, yf, i, j, head = 0, tail = 0, ok = 0;
    scanf("%d %d %d %d %d", &n, &xs, &ys, &xf, &yf);
    for (i = 1; i <= n; i++) {
        scanf("%d %d %d %d", &x[i], &y[i], &r[i], &c[i]);
        if (abs(y[i] - ys) <= r[i]) {
            lit[i] = 1;
            q[tail++] = i;
        }
    }
    if (ys == yf) ok = 1;
    while (head < tail) {
        i = q[head++];
        if (abs(x[i] - xf) <= r[i] || abs(y[i] - yf) <= r[i]) ok = 1;
        for (j = 1; j < n; j++) {
            if (lit[j]) continue;
            if (abs(x[i] - x[j]) <= r[i] + r[j] || abs(y[i] - y[j]) <= r[i] + r[j]) {
                lit[j] = 1;
                q[tail++] = j;
            }
        }
    }
    if (ok) printf("0\n");
    else printf("-1\n");
    return 0;
}
