#include <bits/stdc++.h>
using namespace std;

unordered_map<long long, vector<long long>> poziomo, pionowo;
unordered_set<long long> okY, okX;
queue<pair<long long, string>> czeka;

void laser(long long gdzie, string kierunek) {
    if (kierunek == "poziom") {
        if (okY.count(gdzie)) return;
        okY.insert(gdzie);
        for (auto i : poziomo[gdzie]) czeka.push({i, "pion"});
    }
    else {
        if (okX.count(gdzie)) return;
        okX.insert(gdzie);
        for (auto i : pionowo[gdzie]) czeka.push({i, "poziom"});
    }
}

int main() {
    long long n, x_s, y_s, x_f, y_f;
    cin >> n >> x_s >> y_s >> x_f >> y_f;
    for (int i = 0; i < n; i++) {
        long long x, y, r, c;
        cin >> x >> y >> r >> c;
        poziomo[y].push_back(x);
        pionowo[x].push_back(x);
    }
    laser(y_s, "poziom");
    while (!czeka.empty()) {
        laser(czeka.front().first, czeka.front().second);
        czeka.pop();
    }
    cout << okY.size() << endl;
    if (okX.count(x_f) || okY.count(y_f)) {
        cout << "0" << endl;
    } else {
        cout << "1" << endl;
    }
}
