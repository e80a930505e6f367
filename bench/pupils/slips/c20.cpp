#include <bits/stdc++.h>
using namespace std;

bool jest[2005][2005];
bool poziom[2005], pion[2005];

void wpion(int x);
void wpoziom(int y){
    poziom[y]=true;
    for(int x=0;x<=2000;x++){
        if(jest[x][y] && !pion[x]) wpion(x);
    }
}
void wpion(int x){
    pion[x]=true;
    for(int y=0;y<=2000;y++){
        if(jest[x][y] && !poziom[y]) wpoziom(y);
    }
}

int main(){
    int n,xs,ys,xf,yf;
    cin>>n>>xs>>ys>>xf>>yf;
    xs+=1000; ys+=1000; yf+=1000;
    for(int i=0;i<n;i++){
        int a,b,r,c;
        cin>>a>>b>>r>>c;
        jest[a+1000][b+1000]=true;
    }
    wpoziom(ys);
    if(poziom[yf]==true || pion[xf]==true){
        cout<<0<<endl;
    }
    else{
        cout<<-1<<endl;
    }
}
