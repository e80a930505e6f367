import heapq

def grupy(s, r, nr):
    g = [0] * len(s)
    wolne = list(range(len(s)))
    while wolne:
        nr += 1
        stos = [wolne.pop()]
        while stos:
            i = stos.pop()
            g[i] = nr
            reszta = []
            for j in wolne:
                if abs(s[i] - s[j]) > r[i] + r[j]:
                    reszta.append(j)
                else:
                    stos.append(j)
            wolne = reszta
    return g, nr

def rozwiaz():
    n, xs, ys, xf, yf = map(int, input().split())
    x, y, r, c = zip(*[map(int, input().split()) for _ in range(n)])
    gx, m = grupy(x + (xs, xf), r + (0, 0), 0)
    gy, m = grupy(y + (ys, yf), r + (0, 0), m)
    graf = [[] for _ in range(m + 1)]
    for i in range(n):
        graf[gx[i]].append((gy[i], c[i]))
        graf[gy[i]].append((gx[i], c[i]))
    odl = [10**18] * (m + 1)
    odl[gy[n]] = 0
    q = [(0, gy[n])]
    while q:
        d, v = heapq.heappop(q)
        if v in (gx[-1], gy[-1]):
            return d
        if d > odl[v]:
            continue
        for u, cena in graf[v]:
            if d + cena < odl[u]:
                odl[u] = d + cena
                q.append((odl[u], u))
    return -1

print(rozwiaz())
