#include <iostream>
#include <vector>
#include <algorithm>
#include <queue>
using namespace std;

struct Zdarzenie
{
    int gdzie;
    bool koniec;
    int kto;
    bool operator<(const Zdarzenie &inne) const
    {
        if(gdzie != inne.gdzie) return gdzie < inne.gdzie;
        return koniec < inne.koniec;
    }
};
const int PION = 100010;
vector<pair<int,int>> sasiedzi[2 * PION];
long long dystans[2 * PION];
vector<Zdarzenie> osX, osY;

void polacz(int a, int b, int w)
{
    sasiedzi[a].emplace_back(b, w);
    sasiedzi[b].emplace_back(a, w);
}
void dodaj(vector<Zdarzenie> &os, int s, int r, int kto)
{
    os.push_back({s - r, false, kto});
    os.push_back({s + r, true, kto});
}
void miotla(vector<Zdarzenie> &os)
{
    sort(os.begin(), os.end());
    int otwarte = 0, ostatni = 0;
    for(Zdarzenie z : os)
    {
        if(z.koniec) { otwarte--; continue; }
        if(otwarte++) polacz(ostatni, z.kto, 0);
        ostatni = z.kto;
    }
}
int main()
{
    ios::sync_with_stdio(false);
    int n, xs, ys, xf, yf;
    cin >> n >> xs >> ys >> xf >> yf;
    dodaj(osY, ys, 0, 0);
    dodaj(osY, yf, 0, n + 1);
    dodaj(osX, xf, 0, n + 1 + PION);
    polacz(n + 1, n + 1 + PION, 0);
    for(int i = 1; i <= n; i++)
    {
        int x, y, r, c;
        cin >> x >> y >> r >> c;
        dodaj(osY, y, r, i);
        dodaj(osX, x, r, i + PION);
        polacz(i, i + PION, c);
    }
    miotla(osX);
    miotla(osY);
    fill(dystans, dystans + 2 * PION, -1);
    priority_queue<pair<long long,int>, vector<pair<long long,int>>, greater<>> kolejka;
    kolejka.push({0, 0});
    while(!kolejka.empty())
    {
        auto teraz = kolejka.top();
        kolejka.pop();
        if(dystans[teraz.second] != -1) continue;
        dystans[teraz.second] = teraz.first;
        for(auto s : sasiedzi[teraz.second])
            if(dystans[s.first] == -1) kolejka.push({teraz.first + s.second, s.first});
    }
    cout << dystans[n + 1] << endl;
    return 0;
}
