z=list(map(int,input().split()))
n=z[0]
e=[]
h=[]
for i in range(n):
    x,y,r,c=map(int,input().split())
    e.append((x-r,0,i))
    e.append((x+r,2,i))
    h.append((y-r,0,i))
    h.append((y+r,2,i))
h.append((z[2],0,n))
h.append((z[2],2,n))
h.append((z[4],0,n+1))
h.append((z[4],2,n+1))
e.append((z[3],0,n+2))
e.append((z[3],2,n+2))
g=[[] for i in range(n+3)]
def f(t):
    t.sort(key=lambda q:q[0])
    k=0
    o=0
    for a,b,i in t:
        if b==0:
            if k>0:
                g[o].append(i)
                g[i].append(o)
            o=i
            k+=1
        else:
            k-=1
f(e)
f(h)
v=[0]*(n+3)
v[n]=1
q=[n]
while q:
    u=q.pop()
    for j in g[u]:
        if v[j]==0:
            v[j]=1
            q.append(j)
if v[n+1]+v[n+2]>0:print(0)
else:print(-1)
