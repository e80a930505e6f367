#include <iostream>
#include <map>
#include <queue>
#include <vector>
using namespace std;

// en: A line gets the next free number when it is first seen.
// pl: Prosta dostaje kolejny wolny numer, gdy widzimy ją pierwszy raz.
int lineCount = 0;
int numberOf(map<int, int>& known, int coordinate) {
    if (known.count(coordinate) == 0) known[coordinate] = lineCount++;
    return known[coordinate];
}
map<int, int> rows, columns;
int row(int y) { return numberOf(rows, y); }
int column(int x) { return numberOf(columns, x); }

// en: Two lines for each pillar, one for the source, two for the target.
// pl: Po dwie proste na filar, jedna dla źródła i dwie dla celu.
const int MOST_LINES = 200003;
// en: crossing[a]: the lines that cross line a at a pillar.
// pl: crossing[a]: proste, które przecinają prostą a w jakimś filarze.
vector<int> crossing[MOST_LINES];
// en: lit[a]: is line a lit?
// pl: lit[a]: czy prosta a świeci?
bool lit[MOST_LINES];

int main() {
    ios::sync_with_stdio(false);
    int n, xs, ys, xf, yf;
    cin >> n >> xs >> ys >> xf >> yf;
    for (int i = 0; i < n; i++) {
        int x, y, r, c;
        cin >> x >> y >> r >> c;
        int a = row(y), b = column(x);
        crossing[a].push_back(b);
        crossing[b].push_back(a);
    }

    // en: BFS from the source's row.
    // pl: BFS od wiersza, w którym stoi źródło.
    queue<int> waiting;
    lit[row(ys)] = true;
    waiting.push(row(ys));
    while (!waiting.empty()) {
        int a = waiting.front();
        waiting.pop();
        for (size_t k = 0; k < crossing[a].size(); k++) {
            int b = crossing[a][k];
            if (!lit[b]) {
                lit[b] = true;
                waiting.push(b);
            }
        }
    }
    if (lit[row(yf)] || lit[column(xf)]) cout << "0\n";
    else cout << "-1\n";
}
