#include <iostream>
#include <algorithm>
#include <queue>
#include <vector>

struct Stan {
    long long koszt;
    int grupa;
    int kier;
    bool operator<(const Stan& o) const {
        return koszt < o.koszt;
    }
};

int n;
int srodek[2][100002], promien[100002], cena[100002];
int grupa[2][100002];
std::vector<int> filary[2][100003];
bool odw[2][100003];

int main() {
    std::ios_base::sync_with_stdio(false);
    std::cin >> n >> srodek[0][0] >> srodek[1][0];
    std::cin >> srodek[0][n + 1] >> srodek[1][n + 1];
    for (int i = 1; i <= n; ++i) {
        std::cin >> srodek[0][i] >> srodek[1][i] >> promien[i] >> cena[i];
    }
    for (int k = 0; k < 2; ++k) {
        std::vector<std::pair<int, int>> lewe;
        for (int i = 0; i <= n + 1; ++i) {
            lewe.emplace_back(srodek[k][i] - promien[i], i);
        }
        std::sort(lewe.begin(), lewe.end());
        int g = 0, zasieg = lewe[0].first;
        for (auto& p : lewe) {
            int i = p.second;
            if (p.first > zasieg) ++g;
            zasieg = std::max(zasieg, srodek[k][i] + promien[i]);
            grupa[k][i] = g;
            if (i >= 1 && i <= n) filary[k][g].push_back(i);
        }
    }
    std::priority_queue<Stan> kolejka;
    kolejka.push({0, grupa[1][0], 1});
    while (!kolejka.empty()) {
        Stan s = kolejka.top();
        kolejka.pop();
        if (odw[s.kier][s.grupa]) continue;
        odw[s.kier][s.grupa] = true;
        if (s.grupa == grupa[s.kier][n + 1]) {
            std::cout << s.koszt << '\n';
            return 0;
        }
        for (int i : filary[s.kier][s.grupa]) {
            kolejka.push({s.koszt + cena[i], grupa[1 - s.kier][i], 1 - s.kier});
        }
    }
    std::cout << "-1\n";
}
