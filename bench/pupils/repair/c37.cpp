#include <bits/stdc++.h>
using namespace std;
typedef pair<int, int> pii;

vector<pii> scal(vector<pii> v) {
	sort(v.begin(), v.end());
	vector<pii> w;
	int l = v[0].first, p = v[0].second;
	for (pii e : v) {
		if (e.first > p) {
			w.push_back({l, p});
			l = e.first;
		}
		p = max(p, e.second);
	}
	return w;
}

int bin(vector<pii> &w, int x) {
	int lo = 0, hi = (int)w.size() - 1;
	while (lo < hi) {
		int sr = (lo + hi) / 2;
		if (w[sr].second < x) lo = sr + 1;
		else hi = sr;
	}
	return lo;
}

int lider[200050];
int fnd(int a) { return lider[a] < 0 ? a : lider[a] = fnd(lider[a]); }

int main() {
	ios_base::sync_with_stdio(false);
	int n, xs, ys, xf, yf;
	cin >> n >> xs >> ys >> xf >> yf;
	vector<pii> a = {{xf, xf}}, b = {{ys, ys}, {yf, yf}}, srodki;
	for (int i = 0; i < n; i++) {
		int x, y, r, c;
		cin >> x >> y >> r >> c;
		a.push_back({x - r, x + r});
		b.push_back({y - r, y + r});
		srodki.push_back({x, y});
	}
	a = scal(a);
	b = scal(b);
	memset(lider, -1, sizeof(lider));
	const int P = 100010;
	for (pii s : srodki) {
		int u = fnd(bin(a, s.first)), v = fnd(P + bin(b, s.second));
		if (u != v) lider[u] = v;
	}
	int z = fnd(P + bin(b, ys));
	if (z == fnd(P + bin(b, yf)) || z == fnd(bin(a, xf))) cout << "0\n";
	else cout << "-1\n";
}
