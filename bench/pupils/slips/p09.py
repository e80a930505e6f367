import sys
from collections import deque
def f():
  t=list(map(int,sys.stdin.buffer.read().split()))
  n,xs,ys,xf,yf=t[0:5]
  g={}
  for i in range(n):
    a=t[5+4*i]*2
    b=t[6+4*i]*2+1
    g.setdefault(a,[]).append(b)
    g.setdefault(b,[]).append(a)
  q=deque([xs*2,ys*2+1])
  while q:
    v=q.popleft()
    if v==xf*2 or v==yf*2+1:
      return 0
    if v in g:
      q.extend(g.pop(v))
  return -1
print(f())
