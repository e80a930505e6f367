from itertools import combinations

N, XS, YS, XF, YF = map(int, input().split())
F = []
for i in range(N):
    F.append([int(q) for q in input().split()])

def czy_swieci(ulepszone):
    wiazki = [(1, YS, 0)]
    for d, srodek, w in wiazki:
        if abs([XF, YF][d] - srodek) <= w:
            return True
        for i in range(N):
            if abs(F[i][d] - srodek) <= w + F[i][2]:
                for e in [0, 1]:
                    if e == d or i in ulepszone:
                        nowa = (e, F[i][e], F[i][2])
                        if nowa not in wiazki:
                            wiazki.append(nowa)
    return False

mini = -1
for ile in range(N + 1):
    for zestaw in combinations(range(N), ile):
        suma = 0
        for i in zestaw:
            suma = suma + F[i][2]
        if czy_swieci(zestaw):
            if mini == -1 or suma < mini:
                mini = suma
print(mini)
