from collections import defaultdict
from heapq import *
import sys, math

def wczytaj():
    return list(map(float, sys.stdin.readline().split()))

def sklej(lista, litera):
    lista.sort()
    slownik = {}
    prawy = -math.inf
    for a, b, kto in lista:
        if a > prawy:
            nazwa = (litera, a)
        if b > prawy:
            prawy = b
        slownik[kto] = nazwa
    return slownik

n, xs, ys, xf, yf = wczytaj()
X = [(xf, xf, -2)]
Y = [(ys, ys, -1), (yf, yf, -2)]
ceny = []
for i in range(int(n)):
    x, y, r, c = wczytaj()
    X.append((x - r, x + r, i))
    Y.append((y - r, y + r, i))
    ceny.append(c)
X = sklej(X, "x")
Y = sklej(Y, "y")
g = defaultdict(list)
for i, c in enumerate(ceny):
    g[X[i]].append((c, Y[i]))
    g[Y[i]].append((c, X[i]))
wyniki = {}
h = [(0, Y[-1])]
while h:
    d, v = heappop(h)
    if v not in wyniki:
        wyniki[v] = d
        for c, u in g[v]:
            if u not in wyniki:
                heappush(h, (d + c, u))
w = min(wyniki.get(X[-2], math.inf), wyniki.get(Y[-2], math.inf))
print(-1 if w == math.inf else w)
