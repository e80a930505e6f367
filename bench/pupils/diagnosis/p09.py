import math

class Filar:
    def __init__(self, x, y, r, c):
        self.x = x
        self.y = y
        self.r = r
        self.c = c
        self.zapalony = False

    def odleglosc(self, x, y):
        return math.sqrt((self.x - x) ** 2 + (self.y - y) ** 2)

n, xs, ys, xf, yf = map(int, input().split())
filary = []
for i in range(n):
    filary.append(Filar(*map(int, input().split())))

nowe = []
for f in filary:
    if f.y - f.r <= ys <= f.y + f.r:
        f.zapalony = True
        nowe.append(f)

while nowe:
    f = nowe.pop(0)
    for g in filary:
        if not g.zapalony and f.odleglosc(g.x, g.y) <= f.r + g.r:
            g.zapalony = True
            nowe.append(g)

odp = -1
if ys == yf:
    odp = 0
for f in filary:
    if f.zapalony:
        if abs(f.x - xf) <= f.r or abs(f.y - yf) <= f.r:
            odp = 0
print(odp)
