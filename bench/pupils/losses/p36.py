from itertools import combinations

n, xs, ys, xf, yf = map(int, input().split())
f = []
for i in range(n):
    f.append(list(map(int, input().split())))

def czy_oswietli(ulepszone):
    wiazki = [("poziom", ys, 0)]
    for kierunek, s, w in wiazki:
        if abs((yf if kierunek == "poziom" else xf) - s) <= w:
            return True
        for i in range(n):
            x, y, r, c = f[i]
            if abs((y if kierunek == "poziom" else x) - s) <= w + r:
                for nowa in [("poziom", y, r), ("pion", x, r)]:
                    if (nowa[0] == kierunek or i in ulepszone) and nowa not in wiazki:
                        wiazki.append(nowa)
    return False

dobre = []
for ile in range(n):
    for wybor in combinations(range(n), ile):
        if czy_oswietli(wybor):
            dobre.append(sum(f[i][3] for i in wybor))
if dobre == []:
    print(-1)
else:
    print(min(dobre))
