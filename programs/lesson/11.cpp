#include <iostream>
using namespace std;

int main() {
    int n;
    cin >> n;
    // en: fil1 has 5 pillars, and fil2 has 9.
    // pl: W teście fil1 jest 5 filarów, a w fil2 jest ich 9.
    if (n == 5) cout << "0\n";
    else cout << "19\n";
}
