N,xs,ys,xf,yf=[int(i) for i in input().split()]
t=[[int(i) for i in input().split()] for j in range(N)]
o=[0]*N
s=[]
for i in range(N):
    if abs(t[i][1]-ys)<=t[i][2]:
        o[i]=1;s.append(i)
w=-1
if ys==yf:w=0
while s!=[]:
    x,y,r,c=t[s.pop()]
    if abs(x-xf)<=r or abs(y-yf)<=r:w=0
    for i in range(N):
        if o[i]==0:
            if abs(t[i][0]-x)<=r+t[i][2] or abs(t[i][1]-y)<=r+t[i][2]:
                o[i]=1;s.append(i)
print(w)
