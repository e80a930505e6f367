#include <iostream>
using namespace std;

int main() {
    int a, b, c, d, e;
    cin >> a >> b >> c >> d >> e;
    int licz1 = 0, licz2 = 0;
    while (a > 0) {
        int f, g, h, i;
        cin >> f >> g >> h >> i;
        if (g == c) licz1++;
        if (f == d || g == e) licz2++;
        a = a - 1;
    }
    if (c == e) cout << "0";
    else if (licz1 > 0 && licz2 > 0) cout << "0";
    else cout << "-1";
}
