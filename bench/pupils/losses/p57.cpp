#include <stdio.h>
#include <algorithm>
#define DUZO 1000000000000000000LL
struct odc { int a, b, nr; } t[100010];
int X[100010], Y[100010], R[100010], C[100010], gx[100010], gy[100010], n, grupy;
long long best[200020];
bool cmp(odc p, odc q) { return p.a < q.a; }
void licz(int *S, int *G) {
	for (int i = 0; i < n + 2; i++) t[i] = {S[i] - R[i], S[i] + R[i], i};
	std::sort(t, t + n + 2, cmp);
	int i = 0;
	while (i < n + 2) {
		int b = t[i].b;
		while (i < n + 2 && t[i].a <= b) {
			if (t[i].b > b) b = t[i].b;
			G[t[i++].nr] = grupy;
		}
		best[grupy++] = DUZO;
	}
}
int main() {
	scanf("%d", &n);
	scanf("%d%d%d%d", &X[n], &Y[n], &X[n + 1], &Y[n + 1]);
	for (int i = 0; i < n; i++) scanf("%d%d%d%d", &X[i], &Y[i], &R[i], &C[i]);
	licz(X, gx);
	licz(Y, gy);
	best[gy[n]] = 0;
	for (int k = 0; k < grupy; k++) {
		for (int i = 0; i < n; i++) {
			if (best[gx[i]] + C[i] < best[gy[i]]) best[gy[i]] = best[gx[i]] + C[i];
			if (best[gy[i]] + C[i] < best[gx[i]]) best[gx[i]] = best[gy[i]] + C[i];
		}
	}
	long long w = std::min(best[gx[n + 1]], best[gy[n + 1]]);
	printf("%lld\n", w == DUZO ? -1LL : w);
	return 0;
}
