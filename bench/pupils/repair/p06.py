import sys
def rozwiaz():
	we = sys.stdin.read().split()
	n = int(we[0])
	x = [int(e) for e in we[5::4]]
	y = [int(e) for e in we[6::4]]
	r = [int(e) for e in we[7::4]]
	# n to meta, n+1 to start
	x.append(int(we[3]))
	y.append(int(we[4]))
	y.append(int(we[2]))
	r += [0, 0]
	p = list(range(n+2))
	def f(a):
		while p[a] != a:
			p[a] = p[p[a]]
			a = p[a]
		return a
	for t in (x, y):
		lewe = [t[i]-r[i] for i in range(len(t))]
		kol = sorted(range(len(t)), key=lambda i: lewe[i])
		kon = None
		for i in kol:
			if kon is None or lewe[i] > kon:
				szef = f(i)
				kon = t[i]+r[i]
			else:
				p[f(i)] = szef
				kon = max(kon, t[i]+r[i])
	print(0 if f(n) == f(n+1) else -1)
rozwiaz()
