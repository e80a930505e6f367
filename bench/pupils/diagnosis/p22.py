import sys

def numeruj(lista):
   lista.sort()
   wyn = {}
   granice = []
   for pocz, kon, nr in lista:
      if len(granice) == 0 or pocz > granice[-1][1]:
         granice.append([pocz, kon])
      else:
         granice[-1][1] = max(granice[-1][1], kon)
      wyn[nr] = len(granice) - 1
   return wyn, granice

def szukaj(granice, punkt):
   for i in range(len(granice)):
      if granice[i][0] <= punkt <= granice[i][1]:
         return i
   return None

linie = sys.stdin.readlines()
N, XS, YS, XF, YF = map(int, linie[0].split())
px = []
py = []
for i in range(1, N+1):
   X, Y, R, C = map(int, linie[i].split())
   px.append((X-R, X+R, i))
   py.append((Y-R, Y+R, i))
nx, gx = numeruj(px)
ny, gy = numeruj(py)

zx = [[] for g in gx]
zy = [[] for g in gy]
for i in range(1, N+1):
   zx[nx[i]].append(ny[i])
   zy[ny[i]].append(nx[i])

jasneX = set()
jasneY = set()
s = szukaj(gy, YS)
if s:
   jasneY.add(s)
   stos = [s]
   while stos:
      for a in zy[stos.pop()]:
         if a in jasneX:
            continue
         jasneX.add(a)
         for b in zx[a]:
            if b not in jasneY:
               jasneY.add(b)
               stos.append(b)

if YS == YF or szukaj(gx, XF) in jasneX or szukaj(gy, YF) in jasneY:
   print(0)
else:
   print(-1)
