n, xs, ys, xf, yf = map(int, input().split())
ciemne = []
jasne = []
for i in range(n):
    x, y, r, c = map(int, input().split())
    if y - r <= ys <= y + r:
        jasne.append([x, y, r])
    else:
        ciemne.append([x, y, r])

wynik = -1
if ys == yf:
    wynik = 0
while len(jasne) > 0:
    x, y, r = jasne.pop()
    if abs(x - xf) <= r or abs(y - yf) <= r:
        wynik = 0
    for f in ciemne:
        if abs(f[0] - x) <= r + f[2] or abs(f[1] - y) <= r + f[2]:
            jasne.append(f)
            ciemne.remove(f)
print(wynik)
