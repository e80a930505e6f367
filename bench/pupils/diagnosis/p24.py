from heapq import heappush, heappop
import sys

read = sys.stdin.readline


class Graf:
    def __init__(self, rozmiar):
        self.sas = [[] for i in range(rozmiar)]
        self.dist = [-1] * rozmiar

    def dodaj(self, a, b, waga):
        self.sas[a].append((waga, b))
        self.sas[b].append((waga, a))

    def polacz_przedzialy(self, prz):
        prz.sort()
        ost = prz[0]
        for p in prz[1:]:
            if p[0] <= ost[1]:
                self.dodaj(p[2], ost[2], 0)
            if p[1] > ost[1]:
                ost = p

    def dijkstra(self, skad):
        h = [(0, skad)]
        while h:
            d, v = heappop(h)
            if self.dist[v] == -1:
                self.dist[v] = d
                for waga, u in self.sas[v]:
                    if self.dist[u] == -1:
                        heappush(h, (d + waga, u))


if __name__ == "__main__":
    n, xs, ys, xf, yf = map(int, read().split())
    g = Graf(2 * n + 3)
    H = [(ys, ys, 2 * n), (yf, yf, 2 * n + 1)]
    V = [(xf, xf, 2 * n + 2)]
    for i in range(n):
        x, y, r, c = map(int, read().split())
        H.append((y - r, y + r, 2 * i))
        V.append((x - r, x + r, 2 * i + 1))
        g.dodaj(2 * i, 2 * i + 1, c)
    g.polacz_przedzialy(H)
    g.polacz_przedzialy(V)
    g.dijkstra(2 * n)
    w1 = g.dist[2 * n + 1]
    w2 = g.dist[2 * n + 2]
    if w1 == -1:
        print(w2)
    else:
        print(min(w1, w2))
