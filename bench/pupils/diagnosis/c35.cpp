#include <bits/stdc++.h>
using namespace std;
bool plansza[2001][2001];
bool wiersz[2001], kolumna[2001];
void idzK(int k);
void idzW(int w)
{
    wiersz[w]=1;
    for(int i=0;i<=2000;i++)
    {
        if(plansza[i][w]==1 && kolumna[i]==0) idzK(i);
    }
}
void idzK(int k)
{
    kolumna[k]=1;
    for(int i=0;i<=2000;i++)
    {
        if(plansza[k][i]==1 && wiersz[i]==0) idzW(i);
    }
}
int main()
{
    ios_base::sync_with_stdio(false);
    int n,xs,ys,xk,yk;
    cin>>n>>xs>>ys>>xk>>yk;
    xs+=1000;
    ys+=1000;
    yk+=1000;
    while(n--)
    {
        int a,b,c,d;
        cin>>a>>b>>c>>d;
        plansza[a+1000][b+1000]=1;
    }
    idzW(ys);
    if(wiersz[yk]==1 || kolumna[xk]==1)
        cout<<"0";
    else
        cout<<"-1";
}
