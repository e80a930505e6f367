#include <bits/stdc++.h>

using namespace std;

int lewo[1007], prawo[1007], dol[1007], gora[1007];
int vis[1007];

int main()
{
    int n,xs,ys,xf,yf;
    cin>>n>>xs>>ys>>xf>>yf;
    if(ys==yf){
        cout<<0<<endl;
    }
    stack<int> stos;
    for(int i=1;i<=n;i++){
        int x,y,r,c;
        cin>>x>>y>>r>>c;
        lewo[i]=x-r; prawo[i]=x+r;
        dol[i]=y-r; gora[i]=y+r;
        if(dol[i]<=ys&&ys<=gora[i]){
            vis[i]=1;
            stos.push(i);
        }
    }
    while(!stos.empty()){
        int a=stos.top();
        stos.pop();
        if((lewo[a]<=xf&&xf<=prawo[a])||(dol[a]<=yf&&yf<=gora[a])){
            cout<<0<<endl;
            return 0;
        }
        for(int b=1;b<=n;b++){
            if(vis[b]) continue;
            if((prawo[a]<lewo[b]||prawo[b]<lewo[a])&&(gora[a]<dol[b]||gora[b]<dol[a])) continue;
            vis[b]=1;
            stos.push(b);
        }
    }
    cout<<-1<<endl;
    return 0;
}
