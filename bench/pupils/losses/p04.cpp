#include <iostream>
#include <vector>
#include <queue>
#include <tuple>
using namespace std;

int main() {
    int N;
    long long start[2], cel[2];
    cin >> N >> start[0] >> start[1] >> cel[0] >> cel[1];
    vector<vector<long long>> F(N, vector<long long>(4));
    for (auto& f : F) for (auto& liczba : f) cin >> liczba;
    vector<vector<bool>> trafiony(2, vector<bool>(N));
    priority_queue<tuple<long long, int, long long>> wiazki;
    wiazki.push(make_tuple(0, 1, start[1]));
    while (wiazki.size() > 0) {
        long long koszt = -get<0>(wiazki.top());
        int k = get<1>(wiazki.top());
        long long od = get<2>(wiazki.top()), az = od;
        wiazki.pop();
        bool rosnie = true;
        while (rosnie) {
            rosnie = false;
            for (int i = 0; i < N; i++) {
                if (trafiony[k][i]) continue;
                if (F[i][k] + F[i][2] < od || F[i][k] - F[i][2] > az) continue;
                trafiony[k][i] = true;
                rosnie = true;
                od = min(od, F[i][k] - F[i][2]);
                az = max(az, F[i][k] + F[i][2]);
                wiazki.push(make_tuple(-koszt - F[i][3], 1 - k, F[i][1 - k]));
            }
        }
        if (od <= cel[k] && cel[k] <= az) {
            cout << koszt << endl;
            return 0;
        }
    }
    cout << "NIE" << endl;
}
