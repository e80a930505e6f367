n,xs,ys,xf,yf=map(int,input().split())
T=[]
for i in range(n):
    x,y,r,c=map(int,input().split())
    T.append((y-r,y+r,x-r,x+r,c))
L=[[],[]]
for y1,y2,x1,x2,c in T:
    L[0].append((y1,y2,c,x1,x2))
    L[1].append((x1,x2,c,y1,y2))
W=[(0,0,ys,ys)]
o=-1
while W:
    w=min(W)
    W.remove(w)
    k,d,a,b=w
    if a<=(xf if d else yf)<=b:
        o=k
        break
    z=[]
    for e in L[d]:
        if e[0]>b or e[1]<a:
            z.append(e)
        else:
            W.append((k,d,e[0],e[1]))
            W.append((k+e[2],1-d,e[3],e[4]))
    L[d]=z
print(o)
