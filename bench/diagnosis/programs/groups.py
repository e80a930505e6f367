# Treats the source and the target as pillars, and numbers the groups in a sweep.
import heapq
import sys


def grupuj(srodki, promienie, numer):
    grupa = [0] * len(srodki)
    lewe = [s - r for s, r in zip(srodki, promienie)]
    prawy = None
    for i in sorted(range(len(lewe)), key=lewe.__getitem__):
        if prawy is None or lewe[i] > prawy:
            numer += 1
            prawy = lewe[i]
        prawy = max(prawy, srodki[i] + promienie[i])
        grupa[i] = numer
    return grupa, numer


def rozwiaz():
    liczby = [int(s) for s in sys.stdin.buffer.read().split()]
    n, xs, ys, xf, yf = liczby[0:5]
    X = liczby[5::4] + [xs, xf]
    Y = liczby[6::4] + [ys, yf]
    R = liczby[7::4] + [0, 0]
    C = liczby[8::4]
    poziom, ile = grupuj(Y, R, 0)
    pion, ile = grupuj(X, R, ile)
    graf = [[] for _ in range(ile + 1)]
    for i in range(n):
        graf[poziom[i]].append((C[i], pion[i]))
        graf[pion[i]].append((C[i], poziom[i]))
    odl = [float("inf")] * (ile + 1)
    odl[poziom[n]] = 0
    kolejka = [(0, poziom[n])]
    while kolejka:
        d, v = heapq.heappop(kolejka)
        if d > odl[v]:
            continue
        for c, u in graf[v]:
            if d + c < odl[u]:
                odl[u] = d + c
                heapq.heappush(kolejka, (d + c, u))
    wynik = min(odl[poziom[n + 1]], odl[pion[n + 1]])
    print(-1 if wynik == float("inf") else wynik)


rozwiaz()
