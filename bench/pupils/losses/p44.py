import sys
from queue import PriorityQueue


def ponumeruj(odcinki, pierwszy):
    zdarzenia = []
    for nr, (a, b) in enumerate(odcinki):
        zdarzenia.append((a, "poczatek", nr))
        zdarzenia.append((b, "koniec", nr))
    zdarzenia.sort()
    numery = [0] * len(odcinki)
    otwarte = 0
    for _, rodzaj, nr in zdarzenia:
        if rodzaj == "poczatek":
            if otwarte == 0:
                pierwszy += 1
            otwarte += 1
            numery[nr] = pierwszy
        else:
            otwarte -= 1
    return numery


wiersze = [tuple(map(int, w.split())) for w in sys.stdin if w.strip()]
n, xs, ys, xf, yf = wiersze[0]
obiekty = wiersze[1:] + [(xs, ys, 0, 0), (xf, yf, 0, 0)]
kolumna = ponumeruj([(x - r, x + r) for x, y, r, c in obiekty], 0)
rzad = ponumeruj([(y - r, y + r) for x, y, r, c in obiekty], 0)
graf = [[] for _ in range(2 * n + 10)]
for i in range(n):
    graf[kolumna[i]].append((rzad[i], obiekty[i][3]))
    graf[rzad[i]].append((kolumna[i], obiekty[i][3]))

kolejka = PriorityQueue()
kolejka.put((0, rzad[n]))
gotowe = set()
wynik = -1
while not kolejka.empty():
    koszt, v = kolejka.get()
    if v == rzad[n + 1] or v == kolumna[n + 1]:
        wynik = koszt
        break
    if v in gotowe:
        continue
    gotowe.add(v)
    for u, c in graf[v]:
        if u not in gotowe:
            kolejka.put((koszt + c, u))
print(wynik)
