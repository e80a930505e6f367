ROZMIAR = 2001

n, xs, ys, xf, yf = map(int, input().split())
wiersz = [[] for i in range(ROZMIAR)]
kolumna = [[]] * ROZMIAR
for i in range(n):
    liczby = input().split()
    x = int(liczby[0]) + 1000
    y = int(liczby[1]) + 1000
    wiersz[y].append(x)
    kolumna[x].append(y)

sw = [0] * ROZMIAR
sk = [0] * ROZMIAR
nowe = [ys + 1000]
sw[ys + 1000] = 1
while nowe != []:
    pionowe = []
    for y in nowe:
        for x in wiersz[y]:
            if sk[x] == 0:
                sk[x] = 1
                pionowe.append(x)
    nowe = []
    for x in pionowe:
        for y in kolumna[x]:
            if sw[y] == 0:
                sw[y] = 1
                nowe.append(y)

if sw[yf + 1000] + sk[xf + 1000] > 0:
    print("0")
else:
    print("-1")
