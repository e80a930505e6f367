#include<iostream>
using namespace std;
bool plansza[2005][2005];
bool wiersz[2005],kolumna[2005];
void pion(int x);
void poziom(int y){
  if(wiersz[y])return;
  wiersz[y]=1;
  for(int i=0;i<=2000;i++)if(plansza[i][y])pion(i);
}
void pion(int x){
  if(kolumna[x])return;
  kolumna[x]=1;
  for(int i=0;i<=2000;i++)if(plansza[x][i])poziom(i);
}
int main(){
  ios::sync_with_stdio(false);
  int n,xp,yp,xk,yk;
  cin>>n>>xp>>yp>>xk>>yk;
  xp+=1000;yp+=1000;yk+=1000;
  while(n--){
    int a,b,c,d;
    cin>>a>>b>>c>>d;
    plansza[a+1000][b+1000]=1;
  }
  poziom(yp);
  if(wiersz[yk]||kolumna[xk])cout<<"0";
  else cout<<"-1";
}
