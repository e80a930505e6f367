import sys, heapq
from bisect import bisect_right
read = sys.stdin.readline

def merge(segs):
    segs.sort()
    starts = []
    last = float("-inf")
    for a, b in segs:
        if a > last:
            starts.append(a)
        if b > last:
            last = b
    return starts

n, xs, ys, xf, yf = map(int, read().split())
P = [list(map(int, read().split())) for _ in range(n)]
sx = merge([(x-r, x+r) for x, y, r, c in P] + [(xf, xf)])
sy = merge([(y-r, y+r) for x, y, r, c in P] + [(ys, ys), (yf, yf)])

# columns are negative
edges = {}
for x, y, r, c in P:
    u = -bisect_right(sx, x)
    v = bisect_right(sy, y)
    edges.setdefault(u, []).append((c, v))
    edges.setdefault(v, []).append((c, u))

best = {}
todo = [(0, bisect_right(sy, ys))]
while todo:
    d, v = heapq.heappop(todo)
    if v in best: continue
    best[v] = d
    for c, u in edges.get(v, ()):
        if u not in best:
            heapq.heappush(todo, (d+c, u))

ends = [best.get(-bisect_right(sx, xf)), best.get(bisect_right(sy, yf))]
ends = [d for d in ends if d]
print(min(ends, default=-1))
