n, xs, ys, xf, yf = input().split()
punkty = {}
for i in range(int(n)):
    s = input().split()
    x = int(s[0])
    if x not in punkty:
        punkty[x] = set()
    punkty[x].add(int(s[1]))

# ide od lewej do prawej
swieca = {int(ys)}
udalo_sie = False
for x in sorted(punkty):
    if punkty[x] & swieca:
        swieca |= punkty[x]
        if x == int(xf):
            udalo_sie = True
if int(yf) in swieca:
    udalo_sie = True

if udalo_sie:
    print(0)
else:
    print(-1)
