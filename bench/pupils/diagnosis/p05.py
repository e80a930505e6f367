#magiczne filary
dane = input().split()
ile = int(dane[0])
start_y = int(dane[2])
meta_x = int(dane[3])
meta_y = int(dane[4])

swieci_pion = [False] * 2000
swieci_poziom = [False] * 2000
na_x = [[] for i in range(2000)]
na_y = [[] for i in range(2000)]

for i in range(ile):
    filar = input().split()
    x = int(filar[0]) + 1000
    y = int(filar[1]) + 1000
    na_x[x].append(y)
    na_y[y].append(x)

swieci_poziom[start_y + 1000] = True
do_zrobienia = [start_y + 1000]

for y in do_zrobienia:
    for x in na_y[y]:
        if swieci_pion[x] == False:
            swieci_pion[x] = True
            for y2 in na_x[x]:
                if swieci_poziom[y2] == False:
                    swieci_poziom[y2] = True
                    do_zrobienia.append(y2)

if swieci_pion[meta_x + 1000] == True:
    print("0")
elif swieci_poziom[meta_y] == True:
    print("0")
else:
    print("-1")
