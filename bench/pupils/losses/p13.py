import heapq
N, Xs, Ys, Xf, Yf = map(int, input().split())
filary = [tuple(map(int, input().split())) for _ in range(N)]
zostaly = [filary[:], filary[:]]
cel = [Xf, Yf]
kopiec = [(0, 1, Ys, 0)]
odp = -1
while len(kopiec) != 0:
    koszt, kier, srodek, szer = heapq.heappop(kopiec)
    if srodek - szer <= cel[kier] <= srodek + szer:
        odp = koszt
        break
    reszta = []
    for f in zostaly[kier]:
        if abs(f[kier] - srodek) <= max(szer, f[2]):
            heapq.heappush(kopiec, (koszt, kier, f[kier], f[2]))
            heapq.heappush(kopiec, (koszt + f[3], 1 - kier, f[1 - kier], f[2]))
        else:
            reszta.append(f)
    zostaly[kier] = reszta
print(odp)
