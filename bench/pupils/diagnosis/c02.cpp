#include <iostream>
using namespace std;
int main()
{
    long long n,xs,ys,xf,yf,x,y,r,c,najtanszy=-1;
    cin>>n>>xs>>ys>>xf>>yf;
    if(ys==yf) najtanszy=0;
    for(int i=1;i<=n;i++){
        cin>>x>>y>>r>>c;
        if(y-r<=ys&&y+r>=ys){
            if(y-r<=yf&&y+r>=yf){
                najtanszy=0;
            }
            else if(x-r<=xf&&x+r>=xf){
                if(najtanszy==-1||c<najtanszy) najtanszy=c;
            }
        }
    }
    cout<<najtanszy;
    return 0;
}
