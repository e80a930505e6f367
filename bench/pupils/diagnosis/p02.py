a=input().split()
n=int(a[0])
Xs=int(a[1])
Ys=int(a[2])
Xf=int(a[3])
Yf=int(a[4])
l=[]
for i in range(n):
  b=input().split()
  l.append([int(b[0]),int(b[1]),int(b[2]),int(b[3])])
naj=-1
if Ys==Yf:
  naj=0
for f in l:
  if f[1]-f[2]<=Ys and Ys<=f[1]+f[2]:
    if f[1]-f[2]<=Yf and Yf<=f[1]+f[2]:
      naj=0
    elif f[0]-f[2]<=Xf and Xf<=f[0]+f[2]:
      if naj==-1 or f[3]<naj:
        naj=f[3]
    else:
      # jeszcze przez drugi filar
      for g in l:
        if abs(g[0]-f[0])<=g[2]+f[2]:
          if abs(g[1]-Yf)<=g[2]:
            if naj==-1 or f[3]+g[3]<naj:
              naj=f[3]+g[3]
print(naj)
