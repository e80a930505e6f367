#include <bits/stdc++.h>
using namespace std;
long long x[1111],y[1111],r[1111],c[1111],d[2222];
int p[2222];
int F(int a){return p[a]==a?a:p[a]=F(p[a]);}
int main(){
    int n; long long sx,sy,kx,ky;
    cin>>n>>sx>>sy>>kx>>ky;
    for(int i=0;i<n;i++)cin>>x[i]>>y[i]>>r[i]>>c[i];
    for(int i=0;i<2*n;i++){p[i]=i;d[i]=1e17;}
    for(int i=0;i<n;i++)for(int j=0;j<i;j++){
        if(abs(y[i]-y[j])<=r[i]+r[j])p[F(i)]=F(j);
        if(abs(x[i]-x[j])<=r[i]+r[j])p[F(i+n)]=F(j+n);
    }
    for(int i=0;i<n;i++)if(abs(y[i]-sy)<=r[i])d[F(i)]=0;
    for(;;){
        int z=0;
        for(int i=0;i<n;i++){
            int a=F(i),b=F(i+n);
            if(d[a]+c[i]<d[b]){d[b]=d[a]+c[i];z++;}
            if(d[b]>d[a]+c[i]){d[a]=d[b]+c[i];z++;}
        }
        if(z==0)break;
    }
    long long w=1e17;
    for(int i=0;i<n;i++){
        if(abs(y[i]-ky)<=r[i])w=min(w,d[F(i)]);
        if(abs(x[i]-kx)<=r[i])w=min(w,d[F(i+n)]);
    }
    if(sy==ky)w=0;
    if(w>1e16)w=-1;
    cout<<w;
}
