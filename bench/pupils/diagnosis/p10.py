from sys import stdin
from heapq import *
from bisect import bisect_right
def sklej(p):
    p=sorted(p)
    pocz=[p[0][0]]
    kon=[p[0][1]]
    for a,b in p:
        if a<=kon[-1]:
            kon[-1]=b
        else:
            pocz.append(a)
            kon.append(b)
    return pocz,kon
def ktory(pocz,kon,w):
    k=bisect_right(pocz,w)-1
    if k<0 or kon[k]<w:
        return -1
    return k
n,xs,ys,xf,yf=map(int,stdin.readline().split())
F=[tuple(map(int,stdin.readline().split())) for i in range(n)]
py,ky=sklej([(f[1]-f[2],f[1]+f[2]) for f in F]+[(ys,ys)])
px,kx=sklej([(f[0]-f[2],f[0]+f[2]) for f in F])
m=len(py)
G=[[] for i in range(m+len(px))]
for x,y,r,c in F:
    a=ktory(py,ky,y)
    b=ktory(px,kx,x)+m
    G[a].append((b,c))
    G[a].append((a,c))
D=[10**18]*len(G)
s=ktory(py,ky,ys)
D[s]=0
Q=[(0,s)]
while Q:
    d,v=heappop(Q)
    if d>D[v]: continue
    for u,c in G[v]:
        if d+c<D[u]:
            D[u]=d+c
            heappush(Q,(D[u],u))
w=10**18
a=ktory(py,ky,yf)
b=ktory(px,kx,xf)
if a!=-1: w=min(w,D[a])
if b!=-1: w=min(w,D[b])
print(w if w<10**18 else -1)
