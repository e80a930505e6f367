import heapq

N, Xs, Ys, Xf, Yf = [int(a) for a in input().split()]
filary = [[int(a) for a in input().split()] for i in range(N)]
cel = [Xf, Yf]


def licz():
    if Ys == Yf:
        return 0
    zostaly = [set(range(N)), set(range(N))]
    zrobione = set()
    kolejka = []
    for i in range(N):
        if abs(filary[i][1] - Ys) <= filary[i][2]:
            kolejka.append((0, i, 1))
    najlepszy = float("inf")
    while kolejka:
        koszt, i, k = heapq.heappop(kolejka)
        if (i, k) in zrobione:
            continue
        zrobione.add((i, k))
        s = filary[i][k]
        r = filary[i][2]
        if s - r <= cel[k] <= s + r:
            najlepszy = min(najlepszy, koszt)
        trafione = [j for j in zostaly[k] if abs(filary[j][k] - s) <= r + filary[j][2]]
        for j in trafione:
            zostaly[k].remove(j)
            heapq.heappush(kolejka, (koszt, j, k))
        heapq.heappush(kolejka, (koszt + filary[i][3], i, 1 - k))
    return najlepszy


print(licz())
