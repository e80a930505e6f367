from collections import deque

n, xs, ys, xf, yf = map(int, input().split())
wiersze = {}
kolumny = {}
for i in range(n):
    x, y, r, c = map(int, input().split())
    if y not in wiersze:
        wiersze[y] = []
    wiersze[y].append(x)
    if x not in kolumny:
        kolumny[x] = []
        kolumny[x].append(y)

odw_w = set()
odw_k = set()
odw_w.add(ys)
kolejka = deque()
kolejka.append(("poziom", ys))
while len(kolejka) > 0:
    typ, gdzie = kolejka.popleft()
    if typ == "poziom":
        for x in wiersze.get(gdzie, []):
            if x not in odw_k:
                odw_k.add(x)
                kolejka.append(("pion", x))
    else:
        for y in kolumny.get(gdzie, []):
            if y not in odw_w:
                odw_w.add(y)
                kolejka.append(("poziom", y))

if yf in odw_w or xf in odw_k:
    print(0)
else:
    print(-1)
