#include <iostream>
using namespace std;
int x[100000],y[100000];
bool lx[2100],ly[2100];
int main()
{
int n,xs,ys,xf,yf,r;
cin>>n>>xs>>ys>>xf>>yf;
for(int i=0;i<n;i++)
{
cin>>x[i]>>y[i]>>r;
x[i]=x[i]+1050;
y[i]=y[i]+1050;
}
ly[xs+1050]=true;
bool cos=true;
while(cos==true)
{
    cos=false;
    for(int i=0;i<n;i++)
    {
        if(lx[x[i]]!=ly[y[i]])
        {
        lx[x[i]]=true;
        ly[y[i]]=true;
        cos=true;
        }
    }
}
if(lx[xf+1050]==true && ly[yf+1050]==true) cout<<0;
else cout<<-1;
return 0;
}
