import math

def wczytaj():
    return [int(s) for s in input().split()]

def pasy(lista):
    lista = sorted(lista)
    gotowe = [list(lista[0])]
    for a, b in lista:
        if a <= gotowe[-1][1]:
            gotowe[-1][1] = max(b, gotowe[-1][1])
        else:
            gotowe.append([a, b])
    return gotowe

def ktory(p, lista):
    for i, (a, b) in enumerate(lista):
        if p <= b:
            return i

n, xs, ys, xf, yf = wczytaj()
kola = [wczytaj() for i in range(n)]
H = pasy([(k[1] - k[2], k[1] + k[2]) for k in kola] + [(ys, ys), (yf, yf)])
V = pasy([(k[0] - k[2], k[0] + k[2]) for k in kola] + [(xf, xf)])
ile = len(H) + len(V)
drogi = [[] for i in range(ile)]
for k in kola:
    a = ktory(k[1], H)
    b = ktory(k[0], V) + len(H)
    drogi[a].append([b, k[3]])
    drogi[b].append([a, k[3]])

koszt = [math.inf] * ile
czeka = {ktory(ys, H): 0}
while czeka:
    a = min(czeka, key=czeka.get)
    koszt[a] = czeka.pop(a)
    for b, c in drogi[a]:
        if koszt[b] == math.inf:
            czeka[b] = min(czeka.get(b, math.inf), koszt[a] + c)

wynik = min(koszt[ktory(yf, H)], koszt[ktory(xf, V) + len(H)])
print(wynik)
