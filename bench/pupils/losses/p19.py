import sys
ojciec = {}

def znajdz(a):
    while ojciec[a] != a:
        ojciec[a] = ojciec[ojciec[a]]
        a = ojciec[a]
    return a

n, xs, ys, xf, yf = sys.stdin.readline().split()
for k in ["y" + ys, "y" + yf]:
    ojciec[k] = k
for i in range(int(n)):
    t = sys.stdin.readline().split()
    a = "x" + t[0]
    b = "y" + t[1]
    if a not in ojciec: ojciec[a] = a
    if b not in ojciec: ojciec[b] = b
    ojciec[znajdz(a)] = znajdz(b)

s = znajdz("y" + ys)
if s == znajdz("y" + yf) or s == znajdz("x" + xf):
    print("0")
else:
    print("-1")
