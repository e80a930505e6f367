INF = 999999999
n, xs, ys, xf, yf = [int(i) for i in input().split(" ")]
tab = [[int(i) for i in input().split(" ")] for j in range(n)]
koszt = [[INF] * n] * 2
for i in range(n):
	if abs(tab[i][1] - ys) <= tab[i][2]:
		koszt[1][i] = 0
zostalo = [set(range(n)), set(range(n))]
odp = 0 if ys == yf else INF
while zostalo[0] or zostalo[1]:
	kandydaci = []
	for k in range(2):
		if zostalo[k]:
			i = min(zostalo[k], key=koszt[k].__getitem__)
			kandydaci.append((koszt[k][i], k, i))
	d, k, i = min(kandydaci)
	if d >= odp:
		break
	zostalo[k].remove(i)
	s, r = tab[i][k], tab[i][2]
	if abs(s - [xf, yf][k]) <= r:
		odp = d
	koszt[1 - k][i] = min(koszt[1 - k][i], d + tab[i][3])
	for j in zostalo[k]:
		if abs(tab[j][k] - s) <= r + tab[j][2]:
			koszt[k][j] = d
if odp == INF:
	print(-1)
else:
	print(odp)
