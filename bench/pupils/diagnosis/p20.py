from queue import PriorityQueue

n, xs, ys, xf, yf = (int(s) for s in input().split())
kola = [tuple(int(s) for s in input().split()) for i in range(n)]

PION, POZIOM = 0, 1
cel = (xf, yf)
wolne = [list(range(n)), list(range(n))]

pq = PriorityQueue()
pq.put((0, POZIOM, ys, 0))
res = -1
while not pq.empty():
    zl, kier, srodek, szer = pq.get()
    #print(zl, kier, srodek, szer)
    if abs(cel[kier] - srodek) <= szer:
        res = zl
        break
    reszta = []
    for i in wolne[kier]:
        k = kola[i]
        if abs(k[kier] - srodek) <= szer + k[2]:
            pq.put((zl, kier, k[kier], k[2]))
            pq.put((zl + k[3], 1 - kier, k[1 - kier], k[2]))
        else:
            reszta.append(i)
    wolne[kier] = reszta
print(res)
