import sys
from bisect import *


def poczatki(lewe, prawe):
    lewe.sort()
    prawe.sort()
    return [lewe[0]] + [l for l, p in zip(lewe[1:], prawe) if l > p]


def main():
    dane = list(map(int, sys.stdin.read().split()))
    n, xs, ys, xf, yf = dane[:5]
    X = dane[5::4] + [xf, xf]
    Y = dane[6::4] + [yf, ys]
    R = dane[7::4] + [0, 0]
    C = dane[8::4]
    numery = []
    ile = 0
    for T in (X, Y):
        p = poczatki([a - r for a, r in zip(T, R)], [a + r for a, r in zip(T, R)])
        numery.append([ile + bisect_left(p, a) for a in T])
        ile += len(p) + 1
    nx, ny = numery
    byl = [False] * ile
    czeka = {ny[n + 1]: 0}
    while czeka:
        v = min(czeka, key=czeka.get)
        d = czeka.pop(v)
        if v == nx[n] or v == ny[n]:
            print(d)
            return
        byl[v] = True
        for a, b, c in zip(nx, ny, C):
            if a == v or b == v:
                u = a + b - v
                if not byl[u]:
                    czeka[u] = min(czeka.get(u, 10**18), d + c)
    print(-1)


main()
