n, xs, ys, xf, yf = map(int, input().split())
pion = [(xf, xf, n)]
poziom = [(yf, yf, n), (ys, ys, n + 1)]
ceny = []
for i in range(n):
    x, y, r, c = map(int, input().split())
    pion.append((x - r, x + r, i))
    poziom.append((y - r, y + r, i))
    ceny.append(c)

def podziel(lista):
    lista.sort()
    wynik = [0] * len(lista)
    numer = 0
    koniec = lista[0][1]
    for a, b, i in lista:
        if a > koniec:
            numer += 1
        koniec = max(koniec, b)
        wynik[i] = numer
    return wynik

A = podziel(pion)
B = podziel(poziom)
INF = 10 ** 20
ka = [INF] * (n + 2)
kb = [INF] * (n + 2)
kb[B[n + 1]] = 0
zmiana = True
while zmiana:
    zmiana = False
    for a, b, c in zip(A, B, ceny):
        if kb[b] + c < ka[a]:
            ka[a] = kb[b] + c
            zmiana = True
        elif ka[a] + c < kb[b]:
            kb[b] = ka[a] + c
odp = min(ka[A[n]], kb[B[n]])
if odp == INF:
    print(-1)
else:
    print(odp)
