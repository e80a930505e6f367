#include <iostream>
using namespace std;
int n;
long long sx,sy,kx,ky,t[50][4],mini=1e18;
int ul[50];
long long bezw(long long a){ if(a<0) return -a; return a; }
bool sprawdz(){
    int h[50]={},v[50]={};
    for(int i=0;i<n;i++) if(bezw(t[i][1]-sy)<=t[i][2]&&t[i][0]>=sx) h[i]=1;
    for(int p=0;p<2*n;p++)
        for(int i=0;i<n;i++){
            if(ul[i]) h[i]=v[i]=1;
            for(int j=0;j<n;j++){
                if(h[i]&&bezw(t[i][1]-t[j][1])<=t[i][2]+t[j][2]) h[j]=1;
                if(v[i]&&bezw(t[i][0]-t[j][0])<=t[i][2]+t[j][2]) v[j]=1;
            }
        }
    for(int i=0;i<n;i++){
        if(h[i]&&bezw(t[i][1]-ky)<=t[i][2]) return 1;
        if(v[i]&&bezw(t[i][0]-kx)<=t[i][2]) return 1;
    }
    return sy==ky;
}
void rek(int i,long long s){
    if(i==n){
        if(s<mini&&sprawdz()) mini=s;
        return;
    }
    ul[i]=0; rek(i+1,s);
    ul[i]=1; rek(i+1,s+t[i][3]);
}
int main(){
    cin>>n>>sx>>sy>>kx>>ky;
    for(int i=0;i<n;i++) for(int j=0;j<4;j++) cin>>t[i][j];
    rek(0,0);
    if(mini==1e18) cout<<"-1"; else cout<<mini;
}
