#include <algorithm>
#include <iostream>
#include <queue>
#include <vector>
using namespace std;

// en: More than any answer: it stands for "no way is known".
// pl: Więcej niż każda odpowiedź. Oznacza: nie znamy żadnej drogi.
const long long NEVER = 1000000000000000000LL;
int bandCount = 0;

// en: The sweep along one axis. Gives each pillar's band number.
// pl: Zamiatanie jednej osi. Zwraca numer pasma każdego filaru.
vector<int> findBands(vector<long long> centre, vector<long long> r) {
    // en: Pairs (start of the interval, pillar), sorted by the start.
    // pl: Pary (początek przedziału, filar), posortowane według początków.
    int count = centre.size();
    vector<pair<long long, int> > starts(count);
    for (int i = 0; i < count; i++) starts[i] = make_pair(centre[i] - r[i], i);
    sort(starts.begin(), starts.end());

    vector<int> band(count);
    // en: reach: where the current band ends so far.
    // pl: reach: dokąd na razie sięga bieżące pasmo.
    long long reach = -3000000000LL;
    for (int k = 0; k < count; k++) {
        int i = starts[k].second;
        // en: A gap, so a new band begins.
        // pl: Przerwa, więc zaczyna się nowe pasmo.
        if (starts[k].first > reach) bandCount++;
        reach = max(reach, centre[i] + r[i]);
        band[i] = bandCount - 1;
    }
    return band;
}

int main() {
    ios::sync_with_stdio(false);
    int n;
    cin >> n;
    // en: The source and the target go at the end, as points with r = 0.
    // pl: Źródło i cel dopisujemy na końcu jako punkty z r = 0.
    int source = n, target = n + 1;
    vector<long long> x(n + 2), y(n + 2), r(n + 2, 0), c(n);
    cin >> x[source] >> y[source] >> x[target] >> y[target];
    for (int i = 0; i < n; i++) cin >> x[i] >> y[i] >> r[i] >> c[i];
    vector<int> row = findBands(y, r);
    vector<int> column = findBands(x, r);

    // en: members[a]: the pillars that stand in band a.
    // pl: members[a]: filary, które stoją w paśmie a.
    vector<vector<int> > members(bandCount);
    for (int i = 0; i < n; i++) {
        members[row[i]].push_back(i);
        members[column[i]].push_back(i);
    }

    // en: price[a]: the lowest known price of band a.
    // pl: price[a]: najniższa znana cena pasma a.
    vector<long long> price(bandCount, NEVER);
    // en: This queue gives its greatest pair first, so it holds (-price, band).
    // pl: Ta kolejka wydaje największą parę, więc wkładamy (-cena, pasmo).
    priority_queue<pair<long long, int> > waiting;
    price[row[source]] = 0;
    waiting.push(make_pair(0LL, row[source]));
    while (!waiting.empty()) {
        long long paid = -waiting.top().first;
        int a = waiting.top().second;
        waiting.pop();
        // en: A stale entry: this band has become cheaper since.
        // pl: Nieaktualny wpis: to pasmo zdążyło już stanieć.
        if (paid > price[a]) continue;
        for (size_t k = 0; k < members[a].size(); k++) {
            // en: Pillar i leads to its other band, b.
            // pl: Filar i prowadzi do swojego drugiego pasma, b.
            int i = members[a][k];
            int b = row[i];
            if (b == a) b = column[i];
            if (paid + c[i] < price[b]) {
                price[b] = paid + c[i];
                waiting.push(make_pair(-price[b], b));
            }
        }
    }
    long long answer = min(price[row[target]], price[column[target]]);
    if (answer == NEVER) answer = -1;
    cout << answer << "\n";
}
