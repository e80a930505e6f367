dane = input().split()
n = int(dane[0])
ys = int(dane[2])
xf = int(dane[3])
yf = int(dane[4])
ciemne = []
jasne = []
for i in range(n):
    dane = input().split()
    x = int(dane[0])
    y = int(dane[1])
    r = int(dane[2])
    if y - r <= ys and ys <= y + r:
        jasne.append([x, y, r])
    else:
        ciemne.append([x, y, r])
wynik = -1
if ys == yf:
    wynik = 0
for a in jasne:
    if xf in range(a[0] - a[2], a[0] + a[2]) or yf in range(a[1] - a[2], a[1] + a[2]):
        wynik = 0
    for b in ciemne:
        if abs(a[0] - b[0]) <= a[2] + b[2] or abs(a[1] - b[1]) <= a[2] + b[2]:
            ciemne.remove(b)
            jasne.append(b)
print(wynik)
