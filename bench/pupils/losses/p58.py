import heapq

def polacz(p):
    p.sort()
    w = [p[0]]
    for a, b in p:
        if a <= w[-1][1]:
            w[-1][1] = max(w[-1][1], b)
        else:
            w.append([a, b])
    return w

def gdzie(w, x):
    for i in range(len(w)):
        if w[i][0] <= x <= w[i][1]:
            return i

n, xs, ys, xf, yf = map(int, input().split())
fil = [list(map(int, input().split())) for i in range(n)]
pion = polacz([[x - r, x + r] for x, y, r, c in fil] + [[xf, xf]])
poziom = polacz([[y - r, y + r] for x, y, r, c in fil] + [[yf, yf]])
k = len(pion)
graf = [[] for i in range(k + len(poziom))]
for x, y, r, c in fil:
    a = gdzie(pion, x)
    b = k + gdzie(poziom, y)
    graf[a].append((b, c))
    graf[b].append((a, c))
odl = [10 ** 18] * len(graf)
q = [(0, k + gdzie(poziom, ys))]
while q:
    d, v = heapq.heappop(q)
    if d < odl[v]:
        odl[v] = d
        for u, c in graf[v]:
            heapq.heappush(q, (d + c, u))
wynik = min(odl[gdzie(pion, xf)], odl[k + gdzie(poziom, yf)])
print(wynik if wynik < 10 ** 18 else -1)
