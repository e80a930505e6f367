def liczby():
    return [int(s) for s in input().split()]

n, xs, ys, xf, yf = liczby()
p = [liczby() for i in range(n)]
krawedzie = []
d = [None] * (2 * n)
for i in range(n):
    x, y, r, c = p[i]
    krawedzie.append((i, i + n, c))
    if abs(y - ys) <= r:
        d[i] = 0
    for j in range(i):
        if abs(y - p[j][1]) <= r + p[j][2]:
            krawedzie.append((i, j, 0))
        elif abs(x - p[j][0]) <= r + p[j][2]:
            krawedzie.append((i + n, j + n, 0))

for runda in range(2 * n):
    for a, b, c in krawedzie:
        if d[a] != None and (d[b] == None or d[a] + c < d[b]):
            d[b] = d[a] + c
        if d[b] != None and (d[a] == None or d[b] + c < d[a]):
            d[a] = d[b] + c

mozliwe = [0] if ys == yf else []
for i in range(n):
    if abs(p[i][1] - yf) <= p[i][2]:
        mozliwe.append(d[i])
    if abs(p[i][0] - xf) <= p[i][2]:
        mozliwe.append(d[i + n])
mozliwe = [m for m in mozliwe if m]
print(min(mozliwe) if mozliwe else -1)
