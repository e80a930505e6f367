import sys
input = sys.stdin.readline
n, xs, ys, xf, yf = map(int, input().split())
wiersze = {}
kolumny = {}
for i in range(n):
    x, y, r, c = map(int, input().split())
    wiersze.setdefault(y, []).append(x)
    kolumny.setdefault(x, []).append(y)

jasne_y = {ys}
jasne_x = set()
stos = [ys]
while stos:
    for x in wiersze.get(stos.pop(), []):
        if x not in jasne_x:
            jasne_x.add(x)
            for y in kolumny[x]:
                if y not in jasne_y:
                    jasne_y.add(y)
                    stos.append(y)
print(0 if xf in jasne_x or yf in jasne_y else -1)
