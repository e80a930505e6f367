#include <iostream>
#include <vector>
using namespace std;
struct W { long long a, b, cena, d; int os; bool koniec; };
int main()
{
	long long n, xs, ys, xf, yf;
	cin >> n >> xs >> ys >> xf >> yf;
	const long long O = 4e18;
	vector<W> w;
	for (int i = 0; i < n; i++)
	{
		long long x, y, r, c;
		cin >> x >> y >> r >> c;
		w.push_back({ x - r, x + r, c, O, 0, false });
		w.push_back({ y - r, y + r, c, O, 1, false });
	}
	w.push_back({ ys, ys, 0, 0, 1, false });
	int t = 2 * n;
	do
	{
		W z = w[t];
		w[t].koniec = true;
		long long p = z.os ? yf : xf;
		if (z.a <= p && p <= z.b) { cout << z.d; return 0; }
		if (t != 2 * n && w[t ^ 1].d > z.d + z.cena) w[t ^ 1].d = z.d + z.cena;
		t = -1;
		for (int i = 0; i < 2 * n; i++)
		{
			if (w[i].koniec) continue;
			if (w[i].os == z.os && w[i].a <= z.b && z.a <= w[i].b) w[i].d = z.d;
			if (w[i].d < O && (t < 0 || w[i].d < w[t].d)) t = i;
		}
	} while (t >= 0);
	cout << -1;
}
