#include <iostream>
#include <cstdlib>
using namespace std;
long long x[1005],y[1005],r[1005],c[1005];
long long poz[1005],pion[1005];
bool bp[1005],bq[1005];
const long long DUZO=1e18;
int main()
{
    int n;
    long long xs,ys,xf,yf;
    cin>>n>>xs>>ys>>xf>>yf;
    for(int i=0;i<n;i++)
    {
        cin>>x[i]>>y[i]>>r[i]>>c[i];
        poz[i]=DUZO;
        pion[i]=DUZO;
        if(abs(y[i]-ys)<=r[i]) poz[i]=0;
    }
    if(ys==yf)
    {
        cout<<0;
        return 0;
    }
    while(true)
    {
        int v=-1,jak=0;
        long long naj=DUZO;
        for(int i=0;i<n;i++)
        {
            if(!bp[i]&&poz[i]<naj){naj=poz[i];v=i;jak=0;}
            if(!bq[i]&&pion[i]<naj){naj=pion[i];v=i;jak=1;}
        }
        if(v==-1) break;
        if(jak==0)
        {
            bp[v]=true;
            if(abs(y[v]-yf)<=r[v]){cout<<naj;return 0;}
            pion[v]=min(pion[v],naj+c[v]);
            for(int j=0;j<n;j++)
                if(abs(y[v]-y[j])<=r[v]+r[j]) poz[j]=min(poz[j],naj);
        }
        else
        {
            bq[v]=true;
            if(abs(x[v]-xf)<=r[v]){cout<<naj;return 0;}
            poz[v]=min(poz[v],naj+c[v]);
            for(int j=0;j<n;j++)
                if(abs(x[v]-x[j])<=r[v]+r[v]) pion[j]=min(pion[j],naj);
        }
    }
    cout<<-1;
    return 0;
}
