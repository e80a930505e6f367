import sys
from heapq import heappush, heappop

def main():
    data = list(map(int, sys.stdin.buffer.read().split()))
    n, xs, ys, xf, yf = data[:5]
    X = data[5::4] + [xs, xf]
    Y = data[6::4] + [ys, yf]
    R = data[7::4] + [0, 0]
    C = data[8::4]

    def label(P, k):
        left = [p - r for p, r in zip(P, R)]
        out = [0] * (n + 2)
        end = -10**10
        for i in sorted(range(n + 2), key=left.__getitem__):
            if left[i] > end:
                k += 1
            if P[i] + R[i] > end:
                end = P[i] + R[i]
            out[i] = k - 1
        return out, k

    col, k = label(X, 0)
    row, k = label(Y, k)
    g = [[]] * k
    for i in range(n):
        g[col[i]].append((row[i], C[i]))
        g[row[i]].append((col[i], C[i]))
    dist = [10**18] * k
    dist[row[n]] = 0
    h = [(0, row[n])]
    while h:
        d, v = heappop(h)
        if v == row[-1] or v == col[-1]:
            return d
        if d > dist[v]:
            continue
        for u, w in g[v]:
            if d + w < dist[u]:
                dist[u] = d + w
                heappush(h, (d + w, u))
    return -1

print(main())
