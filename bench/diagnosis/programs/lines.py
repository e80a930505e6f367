# For R = C = 0: a search over whole lines.
import sys
from collections import defaultdict

n, xs, ys, xf, yf = map(int, sys.stdin.readline().split())
sasiedzi = defaultdict(list)
for _ in range(n):
    x, y, r, c = map(int, sys.stdin.readline().split())
    sasiedzi[2 * y].append(2 * x + 1)
    sasiedzi[2 * x + 1].append(2 * y)
byl = set()


def idz(start):
    stos = [start]
    byl.add(start)
    while stos:
        for linia in sasiedzi[stos.pop()]:
            if linia not in byl:
                byl.add(linia)
                stos.append(linia)


idz(2 * ys)
print(0 if 2 * yf in byl or 2 * xf + 1 in byl else -1)
