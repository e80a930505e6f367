#include <cstdlib>
#include <iostream>
#include <queue>
#include <vector>
using namespace std;

int main() {
    ios::sync_with_stdio(false);
    int n;
    long long xs, ys, xf, yf;
    cin >> n >> xs >> ys >> xf >> yf;
    vector<long long> x(n), y(n), r(n), c(n);
    for (int i = 0; i < n; i++) cin >> x[i] >> y[i] >> r[i] >> c[i];

    // en: lit[i]: has light reached pillar i? The source starts it.
    // pl: lit[i]: czy światło dotarło do filaru i? Zaczyna źródło.
    vector<bool> lit(n, false);
    queue<int> waiting;
    for (int i = 0; i < n; i++) {
        if (abs(y[i] - ys) <= r[i]) {
            lit[i] = true;
            waiting.push(i);
        }
    }
    // en: The source may light the target by itself.
    // pl: Źródło może oświetlić cel samo.
    bool found = (yf == ys);
    while (!waiting.empty()) {
        int i = waiting.front();
        waiting.pop();
        // en: Pillar i shines both ways. Does it reach the target?
        // pl: Filar i świeci w poziomie i w pionie. Czy sięga celu?
        if (abs(y[i] - yf) <= r[i]) found = true;
        if (abs(x[i] - xf) <= r[i]) found = true;
        // en: Which dark pillars does it hit?
        // pl: W które ciemne filary trafia?
        for (int j = 0; j < n; j++) {
            if (lit[j]) continue;
            long long reach = r[i] + r[j];
            if (abs(y[i] - y[j]) <= reach || abs(x[i] - x[j]) <= reach) {
                lit[j] = true;
                waiting.push(j);
            }
        }
    }
    if (found) cout << "0\n";
    else cout << "-1\n";
}
