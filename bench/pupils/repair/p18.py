from heapq import *
import sys
inp = sys.stdin.buffer.readline
n, _, sy, tx, ty = map(int, inp().split())
ev = [[(tx, tx, n)], [(ty, ty, n), (sy, sy, n+1)]]
cs = []
for i in range(n):
    x, y, r, c = map(int, inp().split())
    ev[0].append((x-r, x+r, i)); ev[1].append((y-r, y+r, i)); cs.append(c)
ids = [[0]*(n+2), [0]*(n+2)]
mem = []
for t in 0, 1:
    hi = -1 << 40
    for a, b, i in sorted(ev[t]):
        if a > hi: mem.append([])
        if b > hi: hi = b
        ids[t][i] = len(mem)-1
        if i < n: mem[-1].append(i)
A, B = ids
D = [1 << 60]*len(mem)
fin = [False]*len(mem)
D[B[n+1]] = 0
Q = [(0, B[n+1])]
while Q:
    v = heappop(Q)[1]
    if fin[v]: continue
    fin[v] = True
    if v in (A[n], B[n]):
        print(D[v])
        break
    for i in mem[v]:
        u = A[i] if B[i] == v else B[i]
        nd = D[v]+cs[i]
        if nd < D[u]:
            D[u] = nd
            heappush(Q, (cs[i], u))
else:
    print(-1)
