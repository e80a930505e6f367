#include<bits/stdc++.h>
using namespace std;
long long tab[1000][3];
bool mac[1000][1000];
int kolor[1000];
int n;
void maluj(int a)
{
    kolor[a]=1;
    for(int b=0;b<n;b++)
        if(mac[a][b]==1 and kolor[b]==0) maluj(b);
}
int main()
{
    long long sx,sy,fx,fy,nic;
    cin>>n>>sx>>sy>>fx>>fy;
    for(int i=0;i<n;i++) cin>>tab[i][0]>>tab[i][1]>>tab[i][2]>>nic;
    for(int i=0;i<n;i++)
    {
        for(int j=0;j<n;j++)
        {
            long long rr=tab[i][2]+tab[j][2];
            if(abs(tab[i][0]-tab[j][0])<=rr) mac[i][j]=1;
            if(abs(tab[i][1]-tab[j][1])<rr) mac[i][j]=1;
        }
    }
    for(int i=0;i<n;i++)
        if(abs(tab[i][1]-sy)<=tab[i][2]) maluj(i);
    int ile=0;
    for(int i=0;i<n;i++)
    {
        if(kolor[i]==1)
        {
            if(abs(tab[i][1]-fy)<=tab[i][2]) ile++;
            if(abs(tab[i][0]-fy)<=tab[i][2]) ile++;
        }
    }
    if(ile>0 or sy==fy) cout<<"0";
    else cout<<"-1";
}
