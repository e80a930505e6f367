class Filar:
    def __init__(self, tekst):
        self.x, self.y, self.r, self.c = map(int, tekst.split())
        self.swieci = False

    def oswietla(self, px, py):
        if self.x - self.r <= px <= self.x + self.r:
            return True
        if self.y - self.r <= py <= self.y - self.r:
            return True
        return False

    def trafia(self, inny):
        s = self.r + inny.r
        return -s <= self.x - inny.x <= s or -s <= self.y - inny.y <= s


n, xs, ys, xf, yf = map(int, input().split())
pokoj = [Filar(input()) for _ in range(n)]

fala = []
for f in pokoj:
    if abs(f.y - ys) <= f.r:
        f.swieci = True
        fala.append(f)

while fala:
    nastepna = []
    for g in pokoj:
        if not g.swieci and any(f.trafia(g) for f in fala):
            g.swieci = True
            nastepna.append(g)
    fala = nastepna

if ys == yf or any(f.swieci and f.oswietla(xf, yf) for f in pokoj):
    print(0)
else:
    print(-1)
