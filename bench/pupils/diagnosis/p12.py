def wczytaj():
    return list(map(int, input().split()))

N, Xs, Ys, Xf, Yf = wczytaj()
ciemne = []
for i in range(N):
    ciemne.append(wczytaj())

wiazki = [['-', Ys, Ys]]
udalo_sie = False

while len(wiazki) != 0:
    w = wiazki[0]
    del wiazki[0]
    od = w[1]
    do = w[2]
    if w[0] == '-':
        cel = Yf
        k = 1
    else:
        cel = Xf
        k = 0
    if od <= cel and cel <= do:
        udalo_sie = True
        break
    for filar in ciemne:
        if filar[k] + filar[2] >= od and filar[k] - filar[2] <= do:
            wiazki.append(['|', filar[0] - filar[2], filar[0] + filar[2]])
            wiazki.append(['-', filar[1] - filar[2], filar[1] + filar[2]])
            ciemne.remove(filar)

if udalo_sie:
    print(0)
else:
    print(-1)
