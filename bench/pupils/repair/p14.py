import sys
import heapq


def numeruj(przedzialy, od):
    wynik = [0] * len(przedzialy)
    zasieg = -10 ** 12
    for lewy, prawy, i in sorted(przedzialy):
        if lewy >= zasieg:
            od += 1
        zasieg = max(zasieg, prawy)
        wynik[i] = od
    return wynik, od


def main():
    n, xs, ys, xf, yf = map(int, sys.stdin.readline().split())
    if ys == yf:
        print(0)
        return
    fil = [tuple(map(int, sys.stdin.readline().split())) for _ in range(n)]
    h, m = numeruj([(f[1] - f[2], f[1] + f[2], i) for i, f in enumerate(fil)], 0)
    v, m = numeruj([(f[0] - f[2], f[0] + f[2], i) for i, f in enumerate(fil)], m)
    g = [[] for _ in range(m + 1)]
    odl = [float('inf')] * (m + 1)
    q = []
    for i, (x, y, r, c) in enumerate(fil):
        g[h[i]].append((v[i], c))
        g[v[i]].append((h[i], c))
        if abs(y - ys) <= r and odl[h[i]] > 0:
            odl[h[i]] = 0
            q.append((0, h[i]))
    heapq.heapify(q)
    while q:
        d, a = heapq.heappop(q)
        if d == odl[a]:
            for b, c in g[a]:
                if d + c < odl[b]:
                    odl[b] = d + c
                    heapq.heappush(q, (d + c, b))
    naj = float('inf')
    for i, (x, y, r, c) in enumerate(fil):
        if abs(y - yf) <= r:
            naj = min(naj, odl[h[i]])
        elif abs(x - xf) <= r:
            naj = min(naj, odl[v[i]])
    print(-1 if naj == float('inf') else naj)


main()
