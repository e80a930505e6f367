#include <bits/stdc++.h>
using namespace std;
long long n,xs,ys,xf,yf,suma;
long long x[1001],y[1001],r[1001],c[1001];
int poz[1001],pio[1001];
bool jest=false;
void swiecpoz(int a){
    poz[a]=1;
    if(abs(y[a]-yf)<=r[a]) jest=true;
    for(int i=0;i<n;i++) if(poz[i]==0&&abs(y[a]-y[i])<=r[a]+r[i]) swiecpoz(i);
}
void swiecpio(int a){
    pio[a]=1;
    if(abs(x[a]-xf)<=r[a]) jest=true;
    for(int i=0;i<n;i++) if(pio[i]==0&&abs(x[a]-x[i])<=r[a]+r[i]) swiecpio(i);
}
int main(){
    cin>>n>>xs>>ys>>xf>>yf;
    for(int i=0;i<n;i++) cin>>x[i]>>y[i]>>r[i]>>c[i];
    if(ys==yf) jest=true;
    for(int i=0;i<n;i++) if(abs(y[i]-ys)<=r[i]&&poz[i]==0) swiecpoz(i);
    while(!jest){
        int najtanszy=-1;
        for(int i=0;i<n;i++){
            if(poz[i]+pio[i]==1){
                if(najtanszy==-1||c[i]<c[najtanszy]) najtanszy=i;
            }
        }
        if(najtanszy==-1){
            cout<<-1;
            return 0;
        }
        suma+=c[najtanszy];
        if(poz[najtanszy]) swiecpio(najtanszy);
        else swiecpoz(najtanszy);
    }
    cout<<suma;
}
