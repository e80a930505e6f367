n,xs,ys,xf,yf=map(int,input().split())
iksy=set()
igreki={ys}
for i in range(n):
    x,y,r,c=map(int,input().split())
    if y in igreki:
        iksy.add(x)
    if x in iksy:
        igreki.add(y)


#for i in range(n):
#    if

if xf in iksy or yf in igreki:
    print(0)
else:
    print(-1)
