import sys
d = sys.stdin.read().split()
n = int(d[0])
szef = {}

def kto(a):
    b = a
    while b in szef:
        b = szef[b]
    while a != b:
        nast = szef[a]
        szef[a] = b
        a = nast
    return b

p = 5
for i in range(n):
    k1 = kto("x" + d[p])
    k2 = kto("y" + d[p+1])
    if k1 != k2:
        szef[k1] = k2
    p = p + 4

lampa = kto("y" + d[2])
if lampa == kto("x" + d[3]): print(0)
elif lampa == kto("y" + d[4]): print(0)
else: print(-1)
