from collections import defaultdict, deque
import sys

linie = sys.stdin.read().strip().split("\n")
pierwsza = linie[0].split()
start = ("poziom", int(pierwsza[2]))
meta1 = ("pion", pierwsza[3])
meta2 = ("poziom", int(pierwsza[4]))

graf = defaultdict(list)
for linia in linie[1:]:
    liczby = linia.split()
    a = ("pion", int(liczby[0]))
    b = ("poziom", int(liczby[1]))
    graf[a].append(b)
    graf[b].append(a)

odwiedzone = {start}
kolejka = deque([start])
while kolejka:
    teraz = kolejka.popleft()
    for sasiad in graf[teraz]:
        if sasiad not in odwiedzone:
            odwiedzone.add(sasiad)
            kolejka.append(sasiad)

if meta1 in odwiedzone or meta2 in odwiedzone:
    print(0)
else:
    print(-1)
