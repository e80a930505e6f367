from sys import stdin
from heapq import heappush as wloz, heappop as wyjmij
def main():
  n,a,b,c,d=map(int,stdin.readline().split())
  T=[(a,b,0,0),(c,d,0,0)]+[tuple(map(int,stdin.readline().split())) for _ in range(n)]
  m=n+2
  S=[[] for _ in range(2*m)]
  for k in 0,1:
    P=sorted((t[k]-t[2],t[k]+t[2],i+k*m) for i,t in enumerate(T))
    _,mx,kto=P[0]
    for l,p,i in P[1:]:
      if l<=mx:
        S[kto].append(i)
      if p>mx:
        mx,kto=p,i
  D=[-1]*(2*m)
  Q=[(0,m)]
  while Q:
    w,v=wyjmij(Q)
    if D[v]>=0: continue
    D[v]=w
    if v%m==1:
      print(w)
      return
    for u in S[v]:
      if D[u]<0: wloz(Q,(w,u))
    if v%m>1: wloz(Q,(w+T[v%m][3],(v+m)%(2*m)))
  print(-1)
main()
