import sys
dane = iter(map(int, sys.stdin.read().split()))
n = next(dane)
xs = next(dane); ys = next(dane)
xf = next(dane); yf = next(dane)

poziome = [(ys, ys, n), (yf, yf, n + 1)]
pionowe = [(xf, xf, n + 1)]
for i in range(n):
    x = next(dane); y = next(dane); r = next(dane); next(dane)
    poziome.append((y - r, y + r, i))
    pionowe.append((x - r, x + r, i))

sasiedzi = [[] for i in range(n + 2)]

def polacz(odcinki):
    sorted(odcinki)
    _, koniec, poprzedni = odcinki[0]
    for a, b, kto in odcinki[1:]:
        if a <= koniec:
            sasiedzi[kto].append(poprzedni)
            sasiedzi[poprzedni].append(kto)
        if b > koniec:
            koniec = b
        poprzedni = kto

polacz(poziome)
polacz(pionowe)

odw = [0] * (n + 2)
odw[n] = 1
s = [n]
while s:
    for u in sasiedzi[s.pop()]:
        if not odw[u]:
            odw[u] = 1
            s.append(u)
print(odw[n + 1] - 1)
