from collections import defaultdict

n, x0, y0, x1, y1 = map(int, input("Podaj dane: ").split())
sasiedzi = defaultdict(list)
for _ in range(n):
    x, y, r, c = map(int, input().split())
    sasiedzi[("k", x)].append(("w", y))
    sasiedzi[("w", y)].append(("k", x))

odwiedzone = [("w", y0)]
i = 0
while i < len(odwiedzone):
    for s in sasiedzi[odwiedzone[i]]:
        if s not in odwiedzone:
            odwiedzone.append(s)
    i += 1

if ("k", x1) in odwiedzone or ("w", y1) in odwiedzone:
    print(0)
else:
    print(-1)
