#include <iostream>
#include <vector>
#include <algorithm>
using namespace std;

struct Filar { long long wsp[2], r, c; int pas[2]; };
struct Pas { long long a, b; int os; long long koszt; bool gotowe; vector<int> filary; };
vector<Filar> filary;
vector<Pas> pasy;

int main()
{
    int n;
    long long xs, ys, cel[2];
    cin >> n >> xs >> ys >> cel[0] >> cel[1];
    if (ys == cel[1]) { cout << 0; return 0; }
    filary.resize(n);
    for (Filar &f : filary) cin >> f.wsp[0] >> f.wsp[1] >> f.r >> f.c;
    for (int os = 0; os < 2; os++)
    {
        vector<pair<long long, int>> kolejnosc;
        for (int i = 0; i < n; i++) kolejnosc.push_back({filary[i].wsp[os] - filary[i].r, i});
        sort(kolejnosc.begin(), kolejnosc.end());
        for (int i = 0; i < n; i++)
        {
            Filar &f = filary[kolejnosc[i].second];
            long long a = kolejnosc[i].first, b = a + 2 * f.r;
            if (i == 0 || a >= pasy.back().b) pasy.push_back({a, b, os, -1, false, {}});
            pasy.back().b = max(pasy.back().b, b);
            pasy.back().filary.push_back(kolejnosc[i].second);
            f.pas[os] = pasy.size() - 1;
        }
    }
    for (Pas &p : pasy) if (p.os == 1 && p.a <= ys && ys <= p.b) p.koszt = 0;
    while (true)
    {
        Pas *naj = nullptr;
        for (Pas &p : pasy)
            if (!p.gotowe && p.koszt >= 0 && (!naj || p.koszt < naj->koszt)) naj = &p;
        if (!naj) break;
        naj->gotowe = true;
        if (naj->a <= cel[naj->os] && cel[naj->os] <= naj->b) { cout << naj->koszt; return 0; }
        for (int i : naj->filary)
        {
            Pas &drugi = pasy[filary[i].pas[1 - naj->os]];
            if (drugi.koszt < 0 || drugi.koszt > naj->koszt + filary[i].c) drugi.koszt = naj->koszt + filary[i].c;
        }
    }
    cout << -1;
}
