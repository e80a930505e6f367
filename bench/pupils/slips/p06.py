import sys
from collections import defaultdict

n, xs, ys, xf, yf = map(int, sys.stdin.readline().split())
sasiedzi = defaultdict(list)
for i in range(n):
    x, y, r, c = map(int, sys.stdin.readline().split())
    sasiedzi[x + 5000].append(y)
    sasiedzi[y].append(x + 5000)

oswietlone = set()

def dfs(v):
    oswietlone.add(v)
    for u in sasiedzi[v]:
        if u not in oswietlone:
            dfs(u)

dfs(ys)
if yf in oswietlone or xf + 5000 in oswietlone:
    print(0)
else:
    print(-1)
