#include <iostream>
using namespace std;

int main()
{
    int n, xs, ys, xf, yf;
    cin >> n >> xs >> ys >> xf >> yf;
    int t[25][4];
    for(int i=0;i<n;i++) for(int j=0;j<4;j++) cin >> t[i][j];

    int best=-1;
    int h[25]={0}, v[25]={0};
    for(int maska=0;maska<(1<<n);maska++)
    {
        int cena=0;
        for(int i=0;i<n;i++)
        {
            if(maska&(1<<i)) cena+=t[i][3];
            if(abs(t[i][1]-ys)<=t[i][2]) h[i]=1;
        }
        for(int raz=0;raz<2*n;raz++)
        for(int i=0;i<n;i++)
        {
            if((maska&(1<<i)) && (h[i]||v[i])) {h[i]=1; v[i]=1;}
            for(int j=0;j<n;j++)
            {
                if(h[i] && abs(t[i][1]-t[j][1])<=t[i][2]+t[j][2]) h[j]=1;
                if(v[i] && abs(t[i][0]-t[j][0])<=t[i][2]+t[j][2]) v[j]=1;
            }
        }
        bool ok = ys==yf;
        for(int i=0;i<n;i++)
        {
            if(h[i] && abs(t[i][1]-yf)<=t[i][2]) ok=true;
            if(v[i] && abs(t[i][0]-xf)<=t[i][2]) ok=true;
        }
        if(ok && (best==-1 || cena<best)) best=cena;
    }
    cout << best;
    return 0;
}
