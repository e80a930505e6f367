import sys
from collections import defaultdict
sys.setrecursionlimit(1000000)

A = defaultdict(list)
B = defaultdict(list)
bylX = set()
bylY = set()

def w_bok(y):
    bylY.add(y)
    for x in B[y]:
        if not x in bylX:
            w_gore(x)

def w_gore(x):
    bylX.add(x)
    for y in A[x]:
        if not y in bylX:
            w_bok(y)

n, x1, y1, x2, y2 = map(int, input().split())
for i in range(1, n):
    x, y, _, _ = map(int, sys.stdin.readline().split())
    A[x] += [y]
    B[y] += [x]

w_bok(y1)

if x2 in bylX or y2 in bylY:
    print(0)
else:
    print(-1)
