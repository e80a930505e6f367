from sys import stdin
ROZMIAR = 2000
l = stdin.readline().split()
n = int(l[0])
ys = int(l[2])
xf = int(l[3])
yf = int(l[4])
a = [[] for i in range(ROZMIAR)]
b = [[] for i in range(ROZMIAR)]
for i in range(n):
    l = stdin.readline().split()
    a[int(l[1])].append(int(l[0]))
    b[int(l[0])].append(int(l[1]))
oa = [False]*ROZMIAR
ob = [False]*ROZMIAR
oa[ys] = True
k = [ys]
for y in k:
    for x in a[y]:
        if ob[x] == False:
            ob[x] = True
            for z in b[x]:
                if oa[z] == False:
                    oa[z] = True
                    k.append(z)
if oa[yf] == True or ob[xf] == True:
    print("0")
else:
    print("-1")
