// Keeps disjoint intervals in a map, merging as they are read.
#include <functional>
#include <iostream>
#include <map>
#include <queue>
#include <vector>

class Axis {
    std::map<long long, long long> spans;
    std::map<long long, int> numbers;

public:
    void add(long long from, long long to) {
        auto it = spans.upper_bound(to);
        while (it != spans.begin() && std::prev(it)->second >= from) {
            --it;
            from = std::min(from, it->first);
            to = std::max(to, it->second);
            it = spans.erase(it);
        }
        spans[from] = to;
    }
    int number(int next) {
        for (auto &span : spans) numbers[span.first] = next++;
        return next;
    }
    int find(long long at) { return std::prev(numbers.upper_bound(at))->second; }
};

struct Pillar { long long x, y, r, c; };
struct State {
    long long cost;
    int node;
    bool operator<(const State &other) const { return cost > other.cost; }
};

int main() {
    std::ios::sync_with_stdio(false);
    int n;
    long long sx, sy, fx, fy;
    std::cin >> n >> sx >> sy >> fx >> fy;
    std::vector<Pillar> pillars(n);
    Axis rows, columns;
    for (auto &p : pillars) {
        std::cin >> p.x >> p.y >> p.r >> p.c;
        rows.add(p.y - p.r, p.y + p.r);
        columns.add(p.x - p.r, p.x + p.r);
    }
    rows.add(sy, sy), rows.add(fy, fy);
    columns.add(sx, sx), columns.add(fx, fx);
    int total = columns.number(rows.number(0));
    std::vector<std::vector<State>> edges(total);
    for (auto &p : pillars) {
        int a = rows.find(p.y), b = columns.find(p.x);
        edges[a].push_back({p.c, b});
        edges[b].push_back({p.c, a});
    }
    std::vector<long long> best(total, -1);
    std::priority_queue<State> open;
    open.push({0, rows.find(sy)});
    while (!open.empty()) {
        State now = open.top();
        open.pop();
        if (best[now.node] != -1) continue;
        best[now.node] = now.cost;
        for (State edge : edges[now.node]) open.push({now.cost + edge.cost, edge.node});
    }
    long long across = best[rows.find(fy)], down = best[columns.find(fx)];
    if (across == -1 || (down != -1 && down < across)) across = down;
    std::cout << across << std::endl;
}
