#include <bits/stdc++.h>
#define ll long long
using namespace std;

const ll INF = 4e18;
ll P[1010][2], R[1010], C[1010];
ll D[1010][2];
bool done[1010][2];

int main() {
	int N;
	ll S[2], F[2];
	cin >> N >> S[0] >> S[1] >> F[0] >> F[1];
	for (int i = 0; i < N; i++) {
		cin >> P[i][0] >> P[i][1] >> R[i] >> C[i];
		D[i][0] = D[i][1] = INF;
		if (llabs(P[i][1] - S[1]) <= R[i]) D[i][1] = 0;
	}
	// 0 pion 1 poziom
	while (true) {
		ll naj = 1e9;
		int v = -1, k = -1;
		for (int i = 0; i < N; i++)
			for (int j = 0; j < 2; j++)
				if (!done[i][j] && D[i][j] < naj) {
					naj = D[i][j];
					v = i; k = j;
				}
		if (v == -1) break;
		done[v][k] = true;
		D[v][1 - k] = min(D[v][1 - k], naj + C[v]);
		for (int i = 0; i < N; i++)
			if (llabs(P[i][k] - P[v][k]) <= R[i] + R[v])
				D[i][k] = min(D[i][k], naj);
	}
	ll ans = INF;
	if (S[1] == F[1]) ans = 0;
	for (int i = 0; i < N; i++)
		for (int j = 0; j < 2; j++)
			if (llabs(P[i][j] - F[j]) <= R[i]) ans = min(ans, D[i][j]);
	cout << (ans == INF ? -1 : ans) << "\n";
}
