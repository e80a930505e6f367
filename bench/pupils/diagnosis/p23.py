M=2001
n,p,q,a,b=map(int,input().split())
g=[[]]*(2*M)
for i in range(n):
    t=input().split()
    u=int(t[0])+1000
    v=int(t[1])+1000+M
    g[u].append(v)
    g[v].append(u)
vis=[0]*(2*M)
fala=[q+1000+M]
vis[fala[0]]=1
while fala:
    nowa=[]
    for u in fala:
        for v in g[u]:
            if not vis[v]:
                vis[v]=1
                nowa.append(v)
    fala=nowa
print(0 if vis[a+1000] or vis[b+1000+M] else -1)
