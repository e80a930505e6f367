def czy_dotyka(a, ra, b, rb):
	if a+ra < b-rb:
		return False
	if b+rb < a-ra:
		return False
	return True

n,sx,sy,fx,fy = map(int,input().split())
X=[]
Y=[]
R=[]
C=[]
for _ in range(n):
	a,b,c,d = map(int,input().split())
	X.append(a)
	Y.append(b)
	R.append(c)
	C.append(d)
if sy==fy:
	print(0)
	exit()
DUZO = 1000000000
# 0..n-1 poziomo, n..2n-1 pionowo
odl = [DUZO]*(2*n)
zostaly = set(range(2*n))
for i in range(n):
	if czy_dotyka(sy,0,Y[i],R[i]):
		odl[i]=0
while zostaly:
	v = min(zostaly,key=lambda k:odl[k])
	zostaly.remove(v)
	if v<n:
		odl[v+n]=min(odl[v+n],odl[v]+C[v])
		for j in range(n):
			if odl[j]>odl[v] and czy_dotyka(Y[v],R[v],Y[j],R[j]):
				odl[j]=odl[v]
	else:
		i=v-n
		odl[i]=min(odl[i],odl[v]+C[i])
		for j in range(n):
			if odl[j+n]>odl[v] and czy_dotyka(X[i],R[i],X[j],R[j]):
				odl[j+n]=odl[v]
wynik=DUZO
for i in range(n):
	if czy_dotyka(fy,0,Y[i],R[i]):
		wynik=min(wynik,odl[i])
	if czy_dotyka(fx,0,X[i],R[i]):
		wynik=min(wynik,odl[i+n])
if wynik==DUZO:
	print(-1)
else:
	print(wynik)
