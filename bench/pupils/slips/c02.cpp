#include <iostream>
#include <vector>
#include <algorithm>
#include <queue>
using namespace std;
typedef long long ll;

struct Filar { ll x, y, r, c; };
struct Przedzial { ll l, p; };

bool cmp(Przedzial a, Przedzial b)
{
	return a.l < b.l;
}

vector<Przedzial> scal(vector<Przedzial> t)
{
	sort(t.begin(), t.end(), cmp);
	vector<Przedzial> w;
	for (int i = 0; i < (int)t.size(); i++)
	{
		if (w.empty() || t[i].l > w.back().p)
			w.push_back(t[i]);
		else
			w.back().p = t[i].p;
	}
	return w;
}

int znajdz(vector<Przedzial>& w, ll a)
{
	int lo = 0, hi = w.size() - 1;
	while (lo < hi)
	{
		int sr = (lo + hi + 1) / 2;
		if (w[sr].l <= a) lo = sr;
		else hi = sr - 1;
	}
	if (w[lo].l <= a && a <= w[lo].p) return lo;
	return -1;
}

int main()
{
	ios::sync_with_stdio(false);
	int n;
	ll xs, ys, xf, yf;
	cin >> n >> xs >> ys >> xf >> yf;
	vector<Filar> f(n);
	vector<Przedzial> A, B;
	for (auto& e : f)
	{
		cin >> e.x >> e.y >> e.r >> e.c;
		A.push_back({ e.y - e.r, e.y + e.r });
		B.push_back({ e.x - e.r, e.x + e.r });
	}
	A.push_back({ ys, ys });
	A = scal(A);
	B = scal(B);
	int k = A.size(), m = k + B.size();
	vector<vector<pair<int, ll>>> g(m);
	for (auto& e : f)
	{
		int a = znajdz(A, e.y - e.r), b = znajdz(B, e.x - e.r) + k;
		g[a].push_back({ b, e.c });
		g[b].push_back({ a, e.c });
	}
	int cel1 = znajdz(A, yf), cel2 = znajdz(B, xf);
	if (cel2 != -1) cel2 += k;
	vector<bool> byl(m);
	priority_queue<pair<ll, int>, vector<pair<ll, int>>, greater<pair<ll, int>>> pq;
	pq.push({ 0, znajdz(A, ys) });
	while (!pq.empty())
	{
		auto t = pq.top();
		pq.pop();
		if (t.second == cel1 || t.second == cel2)
		{
			cout << t.first << endl;
			return 0;
		}
		if (byl[t.second]) continue;
		byl[t.second] = true;
		for (auto e : g[t.second]) pq.push({ t.first + e.second, e.first });
	}
	cout << -1 << endl;
	return 0;
}
