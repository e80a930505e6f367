#include <stdio.h>
#include <stdlib.h>
#define MAX 2000
#define INF 4000000000000000000LL
int mac[MAX][MAX];
long long d[MAX];
char zrob[MAX];
long long x[MAX], y[MAX], r[MAX];
int main()
{
	int n, i, j, c;
	long long xs, ys, xf, yf;
	scanf("%d %lld %lld %lld %lld", &n, &xs, &ys, &xf, &yf);
	int S = 2 * n, T = S + 1;
	for (i = 0; i <= T; i++) for (j = 0; j <= T; j++) mac[i][j] = -1;
	if (ys == yf) mac[S][T] = 0;
	for (i = 0; i < n; i++) {
		scanf("%lld %lld %lld %d", x + i, y + i, r + i, &c);
		mac[i][n + i] = c;
		if (llabs(y[i] - ys) <= r[i]) mac[S][i] = 0;
		if (llabs(y[i] - yf) <= r[i]) mac[i][T] = 0;
		if (llabs(x[i] - xf) <= r[i]) mac[n + i][T] = 0;
		for (j = 0; j < i; j++) {
			if (llabs(y[i] - y[j]) <= r[i] + r[j]) mac[i][j] = mac[j][i] = 0;
			if (llabs(x[i] - x[j]) <= r[i] + r[j]) mac[n + i][n + j] = mac[n + j][n + i] = 0;
		}
	}
	for (i = 0; i <= T; i++) d[i] = INF;
	d[S] = 0;
	for (i = 0; i <= T; i++) {
		int v = -1;
		for (j = 0; j <= T; j++) if (!zrob[j] && (v < 0 || d[j] < d[v])) v = j;
		if (v < 0) break;
		zrob[v] = 1;
		for (j = 0; j <= T; j++) if (mac[v][j] >= 0 && d[v] + mac[v][j] < d[j]) d[j] = d[v] + mac[v][j];
	}
	if (d[T] == INF) printf("-1\n");
	else printf("%d\n", d[T]);
	return 0;
}
