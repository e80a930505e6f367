#include <bits/stdc++.h>
using namespace std;
long long n,sx,sy,cx,cy,suma;
long long F[1001][4];
bool ma[1001][2];
void wiazka(long long srodek,long long szer,int k)
{
  if(abs(srodek-(k==0?cx:cy))<=szer)
  {
    cout<<suma<<endl;
    exit(0);
  }
  for(int i=0;i<n;i++)
    if(!ma[i][k] and abs(F[i][k]-srodek)<=szer+F[i][2])
    {
      ma[i][k]=true;
      wiazka(F[i][k],F[i][2],k);
    }
}
int main()
{
  cin>>n>>sx>>sy>>cx>>cy;
  for(int i=0;i<n;i++) cin>>F[i][0]>>F[i][1]>>F[i][2]>>F[i][3];
  wiazka(sy,0,1);
  for(;;)
  {
    int kt=-1;
    for(int i=0;i<n;i++)
      if(ma[i][0]!=ma[i][1] and (kt==-1 or F[i][3]<F[kt][3])) kt=i;
    if(kt==-1) break;
    suma+=F[kt][3];
    int k=ma[kt][0]?1:0;
    ma[kt][k]=true;
    wiazka(F[kt][k],F[kt][2],k);
  }
  cout<<-1<<endl;
}
