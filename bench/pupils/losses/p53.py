import math
n,xs,ys,xf,yf=map(int,input().split())
X=[];Y=[];R=[];C=[]
for i in range(n):
    a,b,c,d=map(int,input().split())
    X.append(a);Y.append(b);R.append(c);C.append(d)
wyniki=[]
for m in range(2**n):
    bity=bin(m)[2:].zfill(n)
    H={i for i in range(n) if abs(Y[i]-ys)<=R[i]}
    V=set()
    while True:
        bylo=len(H)+len(V)
        for i in range(n):
            if any(abs(Y[i]-Y[j])<=R[i]+R[j] for j in H): H.add(i)
            if any(abs(X[i]-X[j])<=R[i]+R[j] for j in V): V.add(i)
            if bity[i]=='1' and (i in H or i in V):
                H.add(i)
                V.add(i)
        if bylo==len(H)+len(V): break
    ok=ys==yf
    for i in H|V:
        if math.hypot(X[i]-xf,Y[i]-yf)<=R[i]: ok=True
    if ok:
        wyniki.append(sum(C[i] for i in range(n) if bity[i]=='1'))
print(min(wyniki))
