import sys
rodzic = {}
def znajdz(a):
    k = a
    while k in rodzic:
        k = rodzic[k]
    while a != k:
        rodzic[a], a = k, rodzic[a]
    return k

n, a, b, x, y = map(int, sys.stdin.readline().split())
for i in range(n):
    x, y, r, c = map(int, sys.stdin.readline().split())
    # parzyste to x, nieparzyste to y
    p = znajdz(2*x)
    q = znajdz(2*y+1)
    if p != q:
        rodzic[p] = q

swiatlo = znajdz(2*b+1)
if swiatlo in (znajdz(2*x), znajdz(2*y+1)):
    print(0)
else:
    print(-1)
