from sys import stdin


def scal(srodki, promienie):
    odc = sorted((s - r, s + r) for s, r in zip(srodki, promienie))
    wyn = []
    a, b = odc[0]
    for l, p in odc:
        if l > b:
            wyn.append((a, b))
            a, b = l, p
        elif p > b:
            b = p
    return wyn


def gdzie(pasy, punkt):
    for i, (a, b) in enumerate(pasy):
        if a <= punkt <= b:
            return i + 1
    return 0


w = [int(s) for s in stdin.read().split()]
xs, ys, xf, yf = w[1:5]
x, y, r = w[5::4], w[6::4], w[7::4]
kolumny = scal(x, r)
wiersze = scal(y, r)
k = len(kolumny) + 1
kolor = list(range(k + len(wiersze) + 1))
for a, b in zip(x, y):
    stary = kolor[gdzie(kolumny, a)]
    nowy = kolor[gdzie(wiersze, b) + k]
    if stary != nowy:
        kolor = [nowy if c == stary else c for c in kolor]
s = kolor[gdzie(wiersze, ys) + k]
if ys == yf:
    print(0)
elif gdzie(wiersze, ys) == 0:
    print(-1)
elif s == kolor[gdzie(wiersze, yf) + k] or s == kolor[gdzie(kolumny, xf)]:
    print(0)
else:
    print(-1)
