#include <cstdio>
#include <algorithm>
#include <queue>
#include <vector>
using namespace std;
typedef long long LL;
const int BAZA = 1 << 17;
const LL NIC = -4000000000LL;
LL lewo[2][BAZA], prawo[2][BAZA], cena[BAZA], drzewo[2][2 * BAZA];
int kol[2][BAZA], n;
priority_queue<pair<LL, int> > kopiec;

// wyjmuje z drzewa wszystkie filary trafione wiazka [a, b]
void swiec(int k, int v, int p, int q, LL a, LL b, LL koszt)
{
    if (p >= n || drzewo[k][v] < a || lewo[k][kol[k][p]] > b) return;
    if (p == q)
    {
        int f = kol[k][p];
        drzewo[k][v] = NIC;
        kopiec.push(make_pair(-koszt, 2 * f + k));
        kopiec.push(make_pair(-koszt - cena[f], 2 * f + 1 - k));
        return;
    }
    int s = (p + q) / 2;
    swiec(k, 2 * v, p, s, a, b, koszt);
    swiec(k, 2 * v + 1, s + 1, q, a, b, koszt);
    drzewo[k][v] = max(drzewo[k][2 * v], drzewo[k][2 * v + 1]);
}

int main()
{
    LL ys, cel[2];
    scanf("%d %*d %lld %lld %lld", &n, &ys, &cel[0], &cel[1]);
    for (int i = 0; i < n; i++)
    {
        LL s[2], r;
        scanf("%lld %lld %lld %lld", s, s + 1, &r, cena + i);
        for (int k = 0; k < 2; k++) lewo[k][i] = s[k] - r, prawo[k][i] = s[k] + r, kol[k][i] = i;
    }
    if (ys == cel[1]) return puts("0"), 0;
    for (int k = 0; k < 2; k++)
    {
        sort(kol[k], kol[k] + n, [k](int a, int b) { return lewo[k][a] < lewo[k][b]; });
        for (int i = 0; i < BAZA; i++) drzewo[k][BAZA + i] = i < n ? prawo[k][kol[k][i]] : NIC;
        for (int i = BAZA - 1; i; i--) drzewo[k][i] = max(drzewo[k][2 * i], drzewo[k][2 * i + 1]);
    }
    swiec(1, 1, 0, BAZA - 1, ys, ys, 0);
    while (!kopiec.empty())
    {
        LL koszt = -kopiec.top().first;
        int f = kopiec.top().second / 2, k = kopiec.top().second % 2;
        kopiec.pop();
        if (lewo[k][f] <= cel[k] && cel[k] <= prawo[k][f]) return printf("%lld\n", koszt), 0;
        swiec(k, 1, 0, BAZA - 1, lewo[k][f], prawo[k][f], koszt);
    }
    puts("-1");
}
