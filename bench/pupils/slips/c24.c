#include <stdio.h>

#define W 1000
#define K 3000

int t[5000];

int fnd(int a)
{
	if (t[a] == a)
		return a;
	t[a] = fnd(t[a]);
	return t[a];
}

int main()
{
	int n, xs, ys, xf, yf, i, x, y, r, c;
	scanf("%d%d%d%d%d", &n, &xs, &ys, &xf, &yf);
	for (i = 0; i < 5000; i++)
		t[i] = i;
	for (i = 0; i < n; i++) {
		scanf("%d%d%d%d", &x, &y, &r, &c);
		x = fnd(x + K);
		y = fnd(y + W);
		t[x] = y;
	}
	i = fnd(ys + W);
	if (i == fnd(yf + W) || i == fnd(xf + K))
		printf("0\n");
	else
		printf("-1\n");
	return 0;
}
