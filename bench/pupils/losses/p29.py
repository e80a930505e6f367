from bisect import bisect
import heapq

def rozwiaz(dane):
    n, _, start, celx, cely = dane[:5]
    iksy, igreki, promienie, ceny = (dane[k::4] for k in range(5, 9))

    def paski(srodki, punkty):
        od = sorted([s - r for s, r in zip(srodki, promienie)] + punkty)
        do = sorted([s + r for s, r in zip(srodki, promienie)] + punkty)
        return od[:1] + [a for a, b in zip(od[1:], do) if a > b]

    px = paski(iksy, [celx])
    py = paski(igreki, [start, cely])
    # pionowe paski maja ujemne numery
    graf = [[] for i in range(len(px) + len(py) + 1)]
    for x, y, c in zip(iksy, igreki, ceny):
        a = -bisect(px, x)
        b = bisect(py, y)
        graf[a] += b, c
        graf[b] += a, c
    koszt = [float("inf")] * len(graf)
    meta = {-bisect(px, celx), bisect(py, cely)}
    kolejka = [(0, bisect(py, start))]
    while kolejka:
        k, v = heapq.heappop(kolejka)
        if v in meta:
            print(k)
            break
        if k <= koszt[v]:
            it = iter(graf[v])
            for u in it:
                nowy = k + next(it)
                if nowy < koszt[u]:
                    koszt[u] = nowy
                    heapq.heappush(kolejka, (nowy, u))
    else:
        print(-1)

rozwiaz([*map(int, open(0).read().split())])
