# Merges intervals, finds a point's band by bisection, and keeps edges in dictionaries.
import sys
from bisect import bisect_right
from heapq import heappop, heappush


def merge(intervals):
    starts, ends = [], []
    for a, b in sorted(intervals):
        if ends and a <= ends[-1]:
            if b > ends[-1]:
                ends[-1] = b
        else:
            starts.append(a)
            ends.append(b)
    return starts, ends


def band(bands, point):
    i = bisect_right(bands[0], point) - 1
    if i >= 0 and point <= bands[1][i]:
        return i
    return None


def main():
    data = list(map(int, sys.stdin.read().split()))
    n, xs, ys, xf, yf = data[:5]
    pillars = [data[5 + 4 * i:9 + 4 * i] for i in range(n)]
    if ys == yf:
        return 0
    rows = merge((y - r, y + r) for x, y, r, c in pillars)
    columns = merge((x - r, x + r) for x, y, r, c in pillars)
    graph = {}
    for x, y, r, c in pillars:
        a, b = band(rows, y), n + band(columns, x)
        if c < graph.setdefault(a, {}).get(b, c + 1):
            graph[a][b] = graph.setdefault(b, {})[a] = c
    start = band(rows, ys)
    if start is None:
        return -1
    goals = [band(rows, yf)]
    if band(columns, xf) is not None:
        goals.append(n + band(columns, xf))
    done = set()
    heap = [(0, start)]
    while heap:
        cost, v = heappop(heap)
        if v in done:
            continue
        done.add(v)
        if v in goals:
            return cost
        for u, c in graph[v].items():
            if u not in done:
                heappush(heap, (cost + c, u))
    return -1


print(main())
