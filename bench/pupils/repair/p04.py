import heapq

n, sx, sy, fx, fy = map(int, input().split())
filary = [tuple(map(int, input().split())) for i in range(n)]
cel = (fx, fy)
kopiec = []

def dodaj(nr, kier, koszt):
    heapq.heappush(kopiec, (nr, kier, koszt))

zostaly = [set(range(n)), set(range(n))]
gotowe = set()
for i in range(n):
    if abs(filary[i][1] - sy) <= filary[i][2]:
        dodaj(i, 1, 0)

odp = []
if sy == fy:
    odp.append(0)
while kopiec:
    nr, kier, koszt = heapq.heappop(kopiec)
    if (nr, kier) in gotowe:
        continue
    gotowe.add((nr, kier))
    f = filary[nr]
    if abs(f[kier] - cel[kier]) <= f[2]:
        odp.append(koszt)
    dodaj(nr, 1 - kier, koszt + f[3])
    trafione = [j for j in zostaly[kier] if abs(filary[j][kier] - f[kier]) <= filary[j][2] + f[2]]
    for j in trafione:
        zostaly[kier].remove(j)
        dodaj(j, kier, koszt)

print(min(odp) if odp else -1)
