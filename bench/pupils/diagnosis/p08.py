import sys
input = sys.stdin.readline

def find(v):
    while rep[v] != v:
        rep[v] = rep[rep[v]]
        v = rep[v]
    return v

def union(a, b):
    rep[find(a)] = find(b)

n, xs, ys, xf, yf = map(int, input().split())
rep = list(range(n + 3))
START = n
KON1 = n + 1
KON2 = n + 2
poz = [(ys, ys, START), (yf, yf, KON1)]
pio = [(xf, xf, KON2)]
for i in range(n):
    x, y, r, c = map(int, input().split())
    poz.append((y - r, y + r, i))
    pio.append((x - r, x + r, i))
poz.sort()
pio.sort()

kon = poz[0][1]
for i in range(1, len(poz)):
    if poz[i][0] <= kon:
        union(poz[i][2], poz[i - 1][2])
    kon = max(kon, poz[i][1])

for i in range(1, len(pio)):
    if pio[i][0] <= kon:
        union(pio[i][2], pio[i - 1][2])
    kon = max(kon, pio[i][1])

if find(START) == find(KON1) or find(START) == find(KON2):
    print(0)
else:
    print(-1)
