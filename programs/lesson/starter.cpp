// en: Magiczne filary. This file only reads the input.
// pl: Magiczne filary. Ten plik tylko wczytuje dane.
#include <iostream>
#include <vector>
using namespace std;

int main() {
    ios::sync_with_stdio(false);
    int n;
    long long xs, ys, xf, yf;
    cin >> n >> xs >> ys >> xf >> yf;
    // en: Pillar i: centre (x[i], y[i]), radius r[i], cost c[i].
    // pl: Filar i: środek (x[i], y[i]), promień r[i], koszt c[i].
    vector<long long> x(n), y(n), r(n), c(n);
    for (int i = 0; i < n; i++) cin >> x[i] >> y[i] >> r[i] >> c[i];

    long long answer = -1;
    // en: Work out the answer here.
    // pl: Tutaj oblicz odpowiedź.

    cout << answer << "\n";
}
