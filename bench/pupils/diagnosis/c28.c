#include <stdio.h>
#include <stdlib.h>

long long p[2][1000], r[1000], c[1000], d[2][1000], f[2];
char z[2][1000];

int main()
{
    int n, i, k, bi, bk;
    long long xs, ys, w = -1;
    scanf("%d %lld %lld %lld %lld", &n, &xs, &ys, &f[0], &f[1]);
    for (i = 0; i < n; i++) {
        scanf("%lld %lld %lld %lld", &p[0][i], &p[1][i], &r[i], &c[i]);
        d[0][i] = d[1][i] = -1;
        if (llabs(p[1][i] - ys) <= r[i]) d[1][i] = 0;
    }
    if (ys == f[1]) w = 0;
    while (w < 0) {
        bi = -1; bk = 0;
        for (k = 0; k < 2; k++)
        for (i = 0; i < n; i++)
            if (!z[k][i] && d[k][i] >= 0 && (bi < 0 || d[k][i] < d[bk][bi])) { bi = i; bk = k; }
        if (bi < 0) break;
        z[bk][bi] = 1;
        if (llabs(p[bk][bi] - f[bk]) <= r[bi]) w = d[bk][bi];
        for (i = 0; i < n; i++)
            if (!z[bk][i] && llabs(p[bk][i] - p[bk][bi]) <= r[i] + r[bi]) d[bk][i] = d[bk][bi];
        if (d[1-bk][bi] < 0 || d[1-bk][bi] > d[bk][bi] + c[bi])
            d[1-bk][bi] = d[bk][bi] + c[bi];
    }
    printf("%d\n", w);
    return 0;
}
