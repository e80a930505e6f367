#include<iostream>
#include<algorithm>
using namespace std;
long long tabx[100007],taby[100007],tabr[100007];
int main(){
    ios_base::sync_with_stdio(0);
    long long n,x,y,xx,yy,c;
    cin>>n>>x>>y>>xx>>yy;
    for(int i=0;i<n;i++)cin>>tabx[i]>>taby[i]>>tabr[i]>>c;
    long long miny=y,maxy=y,minx=1e12,maxx=-1e12;
    for(int p=0;p<200;p++){
        for(int i=0;i<n;i++){
            long long l=tabx[i]-tabr[i],pr=tabx[i]+tabr[i],d=taby[i]-tabr[i],g=taby[i]+tabr[i];
            if((d<=maxy&&g>=miny)||(l<=maxx&&pr>=minx)){
                minx=min(minx,l);maxx=max(maxx,pr);
                miny=min(miny,d);maxy=max(maxy,g);
            }
        }
    }
    if((xx>=minx&&xx<=maxx)||(yy>=miny&&yy<=maxy))cout<<0;
    else cout<<-1;
}
