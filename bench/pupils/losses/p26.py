import sys
sys.setrecursionlimit(1000000)
it = iter(sys.stdin.read().split())
n = int(next(it))
xs, ys, xf, yf = (int(next(it)) for _ in range(4))
rodzic = list(range(n + 2))

def find(a):
    if rodzic[a] != a:
        rodzic[a] = find(rodzic[a])
    return rodzic[a]

def union(a, b):
    rodzic[a] = find(b)

A = [(xf, xf, n + 1)]
B = [(ys, ys, n), (yf, yf, n + 1)]
for i in range(n):
    x, y, r, c = (int(next(it)) for _ in range(4))
    r = r // 2
    A.append((x - r, x + r, i))
    B.append((y - r, y + r, i))

for lista in (A, B):
    lista.sort()
    prawo = lista[0][1]
    for j in range(1, len(lista)):
        if lista[j][0] <= prawo:
            union(lista[j][2], lista[j - 1][2])
        prawo = max(prawo, lista[j][1])

print(0 if find(n) == find(n + 1) else -1)
