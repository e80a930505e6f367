#include <iostream>
#include <vector>
#include <queue>
#include <algorithm>

struct Segment {
    long long mid, rad;
    int index;
    bool operator<(const Segment& other) const {
        return mid < other.mid;
    }
};

struct State {
    long long cost;
    int node;
    bool operator<(const State& other) const {
        return cost > other.cost;
    }
};

int groups = 0;

std::vector<int> makeGroups(std::vector<Segment> segs) {
    std::vector<int> result(segs.size());
    std::sort(segs.begin(), segs.end());
    long long reach = -4000000000LL;
    for (const Segment& s : segs) {
        if (s.mid - s.rad > reach) groups++;
        reach = std::max(reach, s.mid + s.rad);
        result[s.index] = groups;
    }
    return result;
}

int main() {
    std::ios_base::sync_with_stdio(false);
    int n;
    long long startX, startY, endX, endY;
    std::cin >> n >> startX >> startY >> endX >> endY;
    std::vector<Segment> rows, cols;
    std::vector<long long> price(n);
    for (int i = 0; i < n; i++) {
        long long x, y, r;
        std::cin >> x >> y >> r >> price[i];
        rows.push_back({y, r, i});
        cols.push_back({x, r, i});
    }
    rows.push_back({endY, 0, n});
    cols.push_back({endX, 0, n});
    rows.push_back({startY, 0, n + 1});
    std::vector<int> row = makeGroups(rows);
    std::vector<int> col = makeGroups(cols);

    std::vector<std::vector<int>> pillars(groups + 1);
    for (int i = 0; i < n; i++) {
        pillars[row[i]].push_back(i);
        pillars[col[i]].push_back(i);
    }
    std::vector<bool> seen(groups + 1);
    std::priority_queue<State> heap;
    heap.push({0, row[n + 1]});
    long long answer = -1;
    while (!heap.empty()) {
        State now = heap.top();
        heap.pop();
        if (now.node == row[n] || now.node == col[n]) {
            answer = now.cost;
            break;
        }
        if (seen[now.node]) continue;
        seen[now.node] = true;
        for (int i : pillars[now.node])
            heap.push({now.cost + price[i], row[i] + col[i] - now.node});
    }
    std::cout << answer << std::endl;
}
