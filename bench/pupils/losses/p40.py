import sys
dane = sys.stdin.read().splitlines()
n, xs, ys, xf, yf = [int(a) for a in dane[0].split()]
filary = [[int(a) for a in w.split()] for w in dane[1:n+1]]
filary.append([xs, ys, 0, 0])
filary.append([xf, yf, 0, 0])
graf = []

def podziel(os):
    numer = [0]*(n+2)
    koniec = None
    for l, p, i in sorted((f[os]-f[2], f[os]+f[2], i) for i, f in enumerate(filary)):
        if koniec is None or l > koniec:
            graf.append([])
            koniec = p
        koniec = max(koniec, p)
        numer[i] = len(graf)-1
    return numer

pion = podziel(0)
poziom = podziel(1)
for i in range(n):
    graf[pion[i]].append(poziom[i])
    graf[poziom[i]].append(pion[i])
odw = [False]*len(graf)

def dfs(v):
    odw[v] = True
    for s in graf[v]:
        if not odw[s]:
            dfs(s)

dfs(poziom[n])
if odw[pion[-1]] or odw[poziom[-1]]:
    print(0)
else:
    print(-1)
