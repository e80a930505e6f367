#include <cstdio>
#include <vector>
#include <queue>
#include <algorithm>
using namespace std;

const int N = 100005;
struct kraw { int cel, waga; };
vector<kraw> sas[N];
long long dist[N];
struct odc { int a, b, id; } poz[N], pio[N];
bool operator<(const odc &p, const odc &q) { return p.a < q.a; }

void dodaj(int a, int b, int w) {
    sas[a].push_back({b, w});
    sas[b].push_back({a, w});
}

void polacz(odc *t, int n) {
    sort(t, t + n);
    int naj = 0;
    for (int i = 1; i < n; i++) {
        if (t[i].a <= t[naj].b) dodaj(t[i].id, t[naj].id, 0);
        if (t[i].b > t[naj].b) naj = i;
    }
}

int main() {
    int n, xs, ys, xf, yf;
    scanf("%d %d %d %d %d", &n, &xs, &ys, &xf, &yf);
    // i - poziomo, i+n - pionowo
    for (int i = 0; i < n; i++) {
        int x, y, r, c;
        scanf("%d %d %d %d", &x, &y, &r, &c);
        poz[i] = {y - r, y + r, i};
        pio[i] = {x - r, x + r, i + n};
        dodaj(i, i + n, c);
    }
    if (ys == yf) { puts("0"); return 0; }
    polacz(poz, n);
    polacz(pio, n);
    for (int i = 0; i < 2 * n; i++) dist[i] = 1LL << 60;
    priority_queue<pair<long long, int> > kol;
    for (int i = 0; i < n; i++)
        if (poz[i].a <= ys && ys <= poz[i].b) {
            dist[poz[i].id] = 0;
            kol.push(make_pair(0, poz[i].id));
        }
    while (!kol.empty()) {
        long long d = -kol.top().first;
        int v = kol.top().second;
        kol.pop();
        if (d > dist[v]) continue;
        for (kraw k : sas[v])
            if (dist[k.cel] > d + k.waga) {
                dist[k.cel] = d + k.waga;
                kol.push(make_pair(-dist[k.cel], k.cel));
            }
    }
    long long odp = 1LL << 60;
    for (int i = 0; i < n; i++) {
        if (poz[i].a <= yf && yf <= poz[i].b) odp = min(odp, dist[poz[i].id]);
        if (pio[i].a <= xf && xf <= pio[i].b) odp = min(odp, dist[pio[i].id]);
    }
    if (odp == 1LL << 60) odp = -1;
    printf("%lld\n", odp);
}
