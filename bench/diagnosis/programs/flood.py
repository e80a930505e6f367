# For N <= 1000 and C = 0: a list of lit pillars that grows.
n, xs, ys, xf, yf = [int(a) for a in input().split()]
ciemne = []
for i in range(n):
    x, y, r, c = [int(a) for a in input().split()]
    ciemne.append((x, y, r))
jasne = [f for f in ciemne if abs(f[1] - ys) <= f[2]]
ciemne = [f for f in ciemne if f not in jasne]
wynik = -1
if ys == yf:
    wynik = 0
for x, y, r in jasne:
    if abs(x - xf) <= r or abs(y - yf) <= r:
        wynik = 0
    reszta = []
    for f in ciemne:
        if abs(f[0] - x) <= r + f[2] or abs(f[1] - y) <= r + f[2]:
            jasne.append(f)
        else:
            reszta.append(f)
    ciemne = reszta
print(wynik)
