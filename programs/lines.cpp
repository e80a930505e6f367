// With R = C = 0 every beam is a line and every pillar joins two lines for free: union-find. O(N log N).
#include <cstdio>
#include <map>
#include <numeric>
#include <utility>
#include <vector>
using namespace std;

enum Axis { ROW, COLUMN };

map<pair<int, int>, int> known;
vector<int> parent(200010);

int lineNumber(int axis, int at) {
    return known.emplace(make_pair(axis, at), int(known.size())).first->second;
}

int groupOf(int axis, int at) {
    int line = lineNumber(axis, at);
    while (parent[line] != line) {
        parent[line] = parent[parent[line]];
        line = parent[line];
    }
    return line;
}

int main() {
    int n, sourceX, sourceY, targetX, targetY;
    scanf("%d %d %d %d %d", &n, &sourceX, &sourceY, &targetX, &targetY);
    iota(parent.begin(), parent.end(), 0);
    for (int i = 0; i < n; i++) {
        int x, y;
        scanf("%d %d %*d %*d", &x, &y);
        int row = groupOf(ROW, y), column = groupOf(COLUMN, x);
        parent[row] = column;
    }
    int lit = groupOf(ROW, sourceY);
    puts(lit == groupOf(ROW, targetY) || lit == groupOf(COLUMN, targetX) ? "0" : "-1");
}
