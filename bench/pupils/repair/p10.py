INF = 10**20
n,xs,ys,xf,yf = map(int,input().split())
x=[xs,xf]
y=[ys,yf]
r=[0,0]
c=[INF,INF]
for i in range(n):
    a,b,d,e = map(int,input().split())
    x.append(a)
    y.append(b)
    r.append(d)
    c.append(e)
n+=2

def grupy(t):
    g=[0]*n
    lista=sorted([(t[i]-r[i],t[i]+r[i],i) for i in range(n)])
    nr=0
    do=lista[0][1]
    for l,p,i in lista:
        if l>do:
            nr+=1
        do=max(do,p)
        g[i]=nr
    return g

gx=grupy(x)
gy=grupy(y)
poz = pion = [INF]*n
poz[gy[0]]=0
dalej=True
while dalej:
    dalej=False
    for i in range(2,n):
        if poz[gy[i]]+c[i]<pion[gx[i]]:
            pion[gx[i]]=poz[gy[i]]+c[i]
            dalej=True
        if pion[gx[i]]+c[i]<poz[gy[i]]:
            poz[gy[i]]=pion[gx[i]]+c[i]
            dalej=True
w=min(poz[gy[1]],pion[gx[1]])
if w>=INF:
    w=-1
print(w)
