n,xs,ys,xk,yk = map(int,input().split())
tab = []
for i in range(n):
    x,y,r,c = map(int,input().split())
    tab.append((c,x,y,r))
tab.sort()

koszt = 0
kier = 0
l = ys
p = ys
uzyte = [0]*n
while True:
    if kier == 0 and l <= yk <= p:
        print(koszt)
        break
    if kier == 1 and l <= xk <= p:
        print(koszt)
        break
    jest = 0
    for i in range(n):
        c,x,y,r = tab[i]
        if uzyte[i] == 1:
            continue
        if kier == 0 and y+r >= l and y-r <= p:
            l = x-r
            p = x+r
            jest = 1
        elif kier == 1 and x+r >= l and x-r <= p:
            l = y-r
            p = y+r
            jest = 1
        if jest == 1:
            uzyte[i] = 1
            koszt += c
            kier = 1-kier
            break
    if jest == 0:
        print(-1)
        break
