#include <iostream>
#include <queue>
#include <vector>
using namespace std;

// en: Rows get the numbers 0 to 2000, and columns 2001 to 4001.
// pl: Wiersze dostają numery od 0 do 2000, a kolumny od 2001 do 4001.
int row(int y) { return y + 1000; }
int column(int x) { return x + 3001; }

// en: crossing[a]: the lines that cross line a at a pillar.
// pl: crossing[a]: proste, które przecinają prostą a w jakimś filarze.
vector<int> crossing[4002];
// en: lit[a]: is line a lit?
// pl: lit[a]: czy prosta a świeci?
bool lit[4002];

int main() {
    ios::sync_with_stdio(false);
    int n, xs, ys, xf, yf;
    cin >> n >> xs >> ys >> xf >> yf;
    for (int i = 0; i < n; i++) {
        int x, y, r, c;
        cin >> x >> y >> r >> c;
        crossing[row(y)].push_back(column(x));
        crossing[column(x)].push_back(row(y));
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
