// Magiczne filary: merge each axis into bands, then run Dijkstra over them. O(N log N).
#include <algorithm>
#include <cstdio>
#include <functional>
#include <queue>
#include <utility>
#include <vector>
using namespace std;

typedef long long Cost;  // An answer reaches 10^14.
const Cost UNREACHED = 1000000000000000000LL;

struct Interval {
    int low, high, owner;  // Both ends belong to it and lie within 2 * 10^9 of zero.
    bool operator<(const Interval& other) const { return low < other.low; }
};

struct Edge {
    int to, cost;
};

int bandCount = 0;

// Returns the band of each interval; intervals that share a point share a band.
vector<int> mergeIntoBands(const vector<int>& centre, const vector<int>& radius) {
    int count = int(centre.size());
    vector<Interval> intervals(count);
    for (int i = 0; i < count; i++) intervals[i] = {centre[i] - radius[i], centre[i] + radius[i], i};
    sort(intervals.begin(), intervals.end());

    vector<int> band(count);
    int reach = 0;
    for (int i = 0; i < count; i++) {
        if (i == 0 || intervals[i].low > reach) {
            bandCount++;
            reach = intervals[i].high;
        }
        reach = max(reach, intervals[i].high);
        band[intervals[i].owner] = bandCount - 1;
    }
    return band;
}

int main() {
    int n;
    scanf("%d", &n);
    // The source and the target join in as points: a point never merges two bands.
    const int source = n, target = n + 1;
    vector<int> x(n + 2), y(n + 2), radius(n + 2), cost(n);
    scanf("%d %d %d %d", &x[source], &y[source], &x[target], &y[target]);
    for (int i = 0; i < n; i++) scanf("%d %d %d %d", &x[i], &y[i], &radius[i], &cost[i]);

    vector<int> row = mergeIntoBands(y, radius);
    vector<int> column = mergeIntoBands(x, radius);
    vector<vector<Edge>> edges(bandCount);
    for (int i = 0; i < n; i++) {
        edges[row[i]].push_back({column[i], cost[i]});
        edges[column[i]].push_back({row[i], cost[i]});
    }

    typedef pair<Cost, int> Entry;
    priority_queue<Entry, vector<Entry>, greater<Entry>> heap;
    vector<Cost> best(bandCount, UNREACHED);
    best[row[source]] = 0;
    heap.push({0, row[source]});
    while (!heap.empty()) {
        Cost paid = heap.top().first;
        int band = heap.top().second;
        heap.pop();
        if (paid > best[band]) continue;
        if (band == row[target] || band == column[target]) {
            printf("%lld\n", paid);
            return 0;
        }
        for (const Edge& edge : edges[band]) {
            Cost total = paid + edge.cost;
            if (total < best[edge.to]) {
                best[edge.to] = total;
                heap.push({total, edge.to});
            }
        }
    }
    printf("-1\n");
}
