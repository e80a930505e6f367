#include <stdio.h>
#include <stdlib.h>
typedef struct { long long l, p; int kto; } odc;
odc A[100005], B[100005];
int tata[100005];

int por(const void *u, const void *v) {
	long long a = ((odc*)u)->l, b = ((odc*)v)->l;
	return a - b;
}
int korzen(int v) {
	while (tata[v] != v) v = tata[v] = tata[tata[v]];
	return v;
}
void sklej(odc *t, int ile) {
	int i;
	long long k;
	qsort(t, ile, sizeof(odc), por);
	k = t[0].p;
	for (i = 1; i < ile; i++) {
		if (t[i].l <= k) {
			int e = korzen(t[i].kto), f = korzen(t[i-1].kto);
			tata[e] = f;
		}
		if (t[i].p > k) k = t[i].p;
	}
}
int main() {
	int n, i;
	long long xs, ys, xf, yf, x, y, r, c;
	scanf("%d%lld%lld%lld%lld", &n, &xs, &ys, &xf, &yf);
	for (i = 0; i < n + 2; i++) tata[i] = i;
	for (i = 0; i < n; i++) {
		scanf("%lld%lld%lld%lld", &x, &y, &r, &c);
		A[i].l = x - r; A[i].p = x + r; A[i].kto = i;
		B[i].l = y - r; B[i].p = y + r; B[i].kto = i;
	}
	A[n].l = A[n].p = xf; A[n].kto = n;
	B[n].l = B[n].p = yf; B[n].kto = n;
	B[n+1].l = B[n+1].p = ys; B[n+1].kto = n + 1;
	sklej(A, n + 1);
	sklej(B, n + 2);
	printf("%d\n", korzen(n) == korzen(n + 1) ? 0 : -1);
	return 0;
}
