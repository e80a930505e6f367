def w_srodku(p, s, r):
    return p in range(s-r, s+r)

def licz():
    n, x0, y0, x1, y1 = map(int, input().split())
    if y0 == y1:
        return 0
    t = []
    for i in range(n):
        t.append(list(map(int, input().split())))
    stos = [e for e in t if w_srodku(y0, e[1], e[2])]
    reszta = [e for e in t if not w_srodku(y0, e[1], e[2])]
    while stos != []:
        a = stos.pop(0)
        if w_srodku(x1, a[0], a[2]) or w_srodku(y1, a[1], a[2]):
            return 0
        nowa = []
        for b in reszta:
            if min(abs(a[0]-b[0]), abs(a[1]-b[1])) <= a[2]+b[2]:
                stos.append(b)
            else:
                nowa.append(b)
        reszta = nowa
        return -1

print(licz())
