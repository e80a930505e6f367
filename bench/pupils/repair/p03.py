import sys
input = sys.stdin.readline

N,Xs,Ys,Xf,Yf=[int(a) for a in input().split()]
wiersze={}
kolumny={}
for _ in range(N):
  X,Y,R,C=[int(a) for a in input().split()]
  wiersze.setdefault(Y,[]).append(X)
  kolumny.setdefault(X,[]).append(Y)

bylW=set()
bylK=set()

def w_bok(y):
  bylW.add(y)
  for x in wiersze.get(y,[]):
    if x not in bylK:
      w_gore(x)

def w_gore(x):
  bylK.add(x)
  for y in kolumny[x]:
    if y not in bylW:
      w_bok(y)

w_bok(Ys)
if Yf in bylW or Xf in bylK:
  print(0)
else:
  print(-1)
