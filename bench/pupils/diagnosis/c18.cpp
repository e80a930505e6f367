#include <bits/stdc++.h>
using namespace std;
int kolor[1002];
int main()
{
    long long N,Xs,Ys,Xf,Yf; cin>>N>>Xs>>Ys>>Xf>>Yf;
    vector<long long> X(N),Y(N),R(N),C(N);
    for(int i=0;i<N+2;i++) kolor[i]=i;
    auto przemaluj=[&](int a,int b){
        int stary=kolor[a], nowy=kolor[b];
        if(stary!=nowy) replace(kolor,kolor+N+2,stary,nowy);
    };
    if(Ys==Yf) przemaluj(N,N+1);
    for(int i=0;i<N;i++)
    {
        cin>>X[i]>>Y[i]>>R[i]>>C[i];
        if(!(Ys<Y[i]-R[i] || Ys>Y[i]+R[i])) przemaluj(i,N);
        if(!(Yf<Y[i]-R[i] || Yf>Y[i]+R[i])) przemaluj(i,N+1);
        if(!(Xf<X[i]-R[i] || Xf>X[i]+R[i])) przemaluj(i,N+1);
        for(int j=0;j<i;j++)
            if(abs(X[i]-X[j])-R[i]-R[j]<1 || abs(Y[i]-Y[j])-R[i]-R[j]<1) przemaluj(j,i);
    }
    cout<<(kolor[N]==kolor[N+1])-1;
}
