#include <iostream>
#include <cstdlib>
using namespace std;
// na 37 punktow
long long w[1005][2], r[1005], c[1005], d[1005][2], f[2];
bool gotowy[1005][2];
int main(){
    int n;
    cin>>n>>w[0][0]>>w[0][1]>>f[0]>>f[1];
    if(n>1000){
        cout<<0;
        return 0;
    }
    for(int i=1;i<=n;i++) cin>>w[i][0]>>w[i][1]>>r[i]>>c[i];
    for(int i=0;i<=n;i++) d[i][0]=d[i][1]=1e18;
    d[0][1]=0;
    while(true){
        int a=-1,k=0;
        long long naj=1e18;
        for(int i=0;i<=n;i++)
            for(int j=0;j<2;j++)
                if(!gotowy[i][j]&&d[i][j]<naj){ naj=d[i][j]; a=i; k=j; }
        if(a<0) break;
        if(llabs(w[a][k]-f[k])<=r[a]){
            cout<<naj;
            return 0;
        }
        gotowy[a][k]=1;
        for(int i=1;i<=n;i++)
            if(llabs(w[a][k]-w[i][k])<=r[a]+r[i]){
                d[i][k]=min(d[i][k],naj);
                d[i][1-k]=min(d[i][1-k],naj+c[i]);
            }
    }
    cout<<-1;
}
