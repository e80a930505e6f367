#include <iostream>
#include <vector>
#include <queue>
#include <algorithm>
using namespace std;

const long long DUZO = 1000000000000000LL;
int n;
vector<long long> srodek, promien, cena, wynik;
vector<bool> wKolejce;
queue<int> kolejka;

void popraw(int v, long long ile) {
    if (ile < wynik[v]) {
        wynik[v] = ile;
        if (!wKolejce[v]) {
            wKolejce[v] = true;
            kolejka.push(v);
        }
    }
}

int main() {
    long long xs, ys, xf, yf;
    cin >> n >> xs >> ys >> xf >> yf;
    srodek.resize(2 * n); promien.resize(n); cena.resize(n);
    wynik.assign(2 * n, DUZO);
    wKolejce.assign(2 * n, false);
    for (int i = 0; i < n; i++) cin >> srodek[n + i] >> srodek[i] >> promien[i] >> cena[i];

    // najpierw poziome potem pionowe
    for (int i = 0; i < n; i++)
        if (abs(srodek[i] - ys) <= promien[i]) popraw(i, 0);

    while (!kolejka.empty()) {
        int v = kolejka.front();
        kolejka.pop();
        int od = v < n ? 0 : n;
        for (int j = 0; j < n; j++)
            if (abs(srodek[v] - srodek[od + j]) <= promien[v % n] + promien[j])
                popraw(od + j, wynik[v]);
        popraw((v + n) % (2 * n), wynik[v] + cena[v % n]);
    }

    long long odp = ys == yf ? 0 : DUZO;
    for (int i = 0; i < n; i++) {
        if (abs(srodek[i] - yf) <= promien[i]) odp = min(odp, wynik[i]);
        if (abs(srodek[n + i] - xf) <= promien[i]) odp = min(odp, wynik[n + i]);
    }
    if (odp == DUZO) odp = -1;
    cout << odp << endl;
}
