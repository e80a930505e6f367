def czy_trafia(a, b):
    suma = a[2] + b[2]
    return abs(a[0] - b[0]) <= suma or abs(a[1] - b[1]) <= suma


n, x0, y0, xk, yk = map(int, input().split())
zgaszone = []
zapalone = []
for _ in range(n):
    filar = tuple(map(int, input().split()))
    if abs(filar[1] - y0) <= filar[2]:
        zapalone.append(filar)
    else:
        zgaszone.append(filar)

wynik = -1
if y0 == yk:
    wynik = 0
while zapalone and wynik == -1:
    a = zapalone.pop()
    if abs(a[0] - xk) <= a[2] or abs(a[1] - yk) <= a[2]:
        wynik = 0
    for b in zgaszone:
        if czy_trafia(a, b):
            zgaszone.remove(b)
            zapalone.append(b)
print(wynik)
