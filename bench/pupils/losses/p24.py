import sys, heapq
we = sys.stdin.read().split("\n")
N, XS, YS, XF, YF = map(int, we[0].split())
F = [[int(z) for z in l.split()] for l in we[1:N + 1]]
start = [XS, YS, 0, 0]
meta = [XF, YF, 0, 0]
wszystko = F + [start, meta]
ile = 0
for k in range(2):
    wszystko.sort(key=lambda f: f[k] - f[2])
    granica = -10**9
    for f in wszystko:
        if f[k] - f[2] > granica:
            ile += 1
        granica = max(granica, f[k] + f[2])
        f.append(ile)
G = {}
for x, y, r, c, a, b in F:
    G.setdefault(a, []).append((b, c))
    G.setdefault(b, []).append((a, c))
D = {}
H = [(start[5], 0)]
D[start[5]] = 0
while H:
    v, d = heapq.heappop(H)
    if d > D[v]:
        continue
    for u, c in G[v]:
        if u not in D or d + c < D[u]:
            D[u] = d + c
            heapq.heappush(H, (u, d + c))
odp = [D[v] for v in meta[4:] if v in D]
print(min(odp) if odp else -1)
