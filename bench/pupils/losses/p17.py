import sys
from heapq import heappush, heappop


def main():
    n, xs, ys, xf, yf, *t = map(int, sys.stdin.buffer.read().split())
    R = t[2::4] + [0, 0]

    def grupy(S, nr):
        L = [s - r for s, r in zip(S, R)]
        wyn = [0] * (n + 2)
        kon = -10 ** 10
        for i in sorted(range(n + 2), key=L.__getitem__):
            if L[i] > kon:
                nr += 1
            wyn[i] = nr
            p = S[i] + R[i]
            if p > kon:
                kon = p
        return wyn, nr

    A, ile = grupy(t[0::4] + [xs, xf], 0)
    B, ile = grupy(t[1::4] + [ys, yf], ile)
    G = [[] for _ in range(ile + 1)]
    for a, b, c in zip(A, B, t[3::4]):
        G[a].append(c << 18 | b)
        G[b].append(c << 18 | a)
    cele = (A[-1], B[-1])
    q = [B[n]]
    while q:
        e = heappop(q)
        v = e & 262143
        if v in cele:
            return e >> 18
        if G[v]:
            e -= v
            for k in G[v]:
                if G[k & 262143] is not None:
                    heappush(q, e + k)
        G[v] = None
    return -1


print(main())
