#include <algorithm>
#include <cstdlib>
#include <iostream>
#include <vector>
using namespace std;

// en: More than any answer: it stands for "no way is known".
// pl: Więcej niż każda odpowiedź. Oznacza: nie znamy żadnej drogi.
const long long NEVER = 1000000000000000000LL;

int main() {
    ios::sync_with_stdio(false);
    int n;
    long long xs, ys, xf, yf;
    cin >> n >> xs >> ys >> xf >> yf;
    // en: Pillar i has beam 2i (horizontal) and beam 2i + 1 (vertical).
    // pl: Filar i ma wiązkę 2i (poziomą) oraz wiązkę 2i + 1 (pionową).
    // en: centre[a]: the y of a horizontal beam, the x of a vertical one.
    // pl: centre[a]: y wiązki poziomej albo x wiązki pionowej.
    vector<long long> centre(2 * n), r(n), c(n);
    for (int i = 0; i < n; i++)
        cin >> centre[2 * i + 1] >> centre[2 * i] >> r[i] >> c[i];
    long long target[2] = {yf, xf};

    // en: price[a]: the lowest known price of beam a.
    // pl: price[a]: najniższa znana cena wiązki a.
    vector<long long> price(2 * n, NEVER);
    vector<bool> done(2 * n, false);
    for (int i = 0; i < n; i++)
        if (abs(centre[2 * i] - ys) <= r[i]) price[2 * i] = 0;
    long long answer = NEVER;
    if (yf == ys) answer = 0;

    while (true) {
        // en: Take the cheapest beam that is not done yet.
        // pl: Weź najtańszą wiązkę, która nie jest jeszcze gotowa.
        int a = -1;
        for (int b = 0; b < 2 * n; b++)
            if (!done[b] && (a == -1 || price[b] < price[a])) a = b;
        if (a == -1 || price[a] == NEVER) break;
        done[a] = true;
        // en: Its pillar i, and its direction d: 0 horizontal, 1 vertical.
        // pl: Jej filar i oraz kierunek d: 0 to poziom, 1 to pion.
        int i = a / 2, d = a % 2;
        if (abs(centre[a] - target[d]) <= r[i]) answer = min(answer, price[a]);
        // en: Going straight on is free.
        // pl: Na wprost światło idzie za darmo.
        for (int j = 0; j < n; j++) {
            int b = 2 * j + d;
            if (abs(centre[a] - centre[b]) <= r[i] + r[j])
                price[b] = min(price[b], price[a]);
        }
        // en: A turn costs c[i].
        // pl: Skręt kosztuje c[i].
        int turned = 2 * i + 1 - d;
        price[turned] = min(price[turned], price[a] + c[i]);
    }
    if (answer == NEVER) answer = -1;
    cout << answer << "\n";
}
