#include <iostream>
#include <vector>
using namespace std;

struct Wiazka
{
	long long od, dokad;
	char kier;
};

int main()
{
	long long N, Xs, Xf, Ys, Yf;
	cin >> N >> Xs >> Xf >> Ys >> Yf;
	vector<long long> X(N), Y(N), R(N), C(N);
	vector<bool> trafiony(N, false);
	for (int i = 0; i < N; i++)
	{
		cin >> X[i] >> Y[i] >> R[i] >> C[i];
	}
	vector<Wiazka> w;
	w.push_back({ Ys, Ys, '-' });
	string odpowiedz = "-1";
	for (int k = 0; k < w.size(); k++)
	{
		Wiazka t = w[k];
		long long cel = (t.kier == '-') ? Yf : Xf;
		if (cel >= t.od && cel <= t.dokad) odpowiedz = "0";
		for (int i = 0; i < N; i++)
		{
			long long s = (t.kier == '-') ? Y[i] : X[i];
			if (!trafiony[i] && s + R[i] >= t.od && s - R[i] <= t.dokad)
			{
				trafiony[i] = true;
				w.push_back({ Y[i] - R[i], Y[i] + R[i], '-' });
				w.push_back({ X[i] - R[i], X[i] + R[i], '|' });
			}
		}
	}
	cout << odpowiedz;
}
