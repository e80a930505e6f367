#include<bits/stdc++.h>
using namespace std;
struct kw{
  int lewo,prawo,dol,gora;
};
int main(){
  int n,x1,x2,y1,y2;
  cin>>n>>x1>>x2>>y1>>y2;
  vector<kw> ciemne,jasne;
  for(int i=0;i<n;i++){
    int x,y,r,c;cin>>x>>y>>r>>c;
    kw k={x-r,x+r,y-r,y+r};
    if(k.dol<=y1&&k.gora>=y1)jasne.push_back(k);
    else ciemne.push_back(k);
  }
  int odp=y1==y2?0:-1;
  for(int i=0;i<(int)jasne.size();i++){
    kw a=jasne[i];
    if(a.lewo<=x2&&x2<=a.prawo)odp=0;
    if(a.dol<=y2&&y2<=a.gora)odp=0;
    vector<kw> reszta;
    for(kw b:ciemne){
      bool obok=b.prawo<a.lewo||b.lewo>a.prawo;
      bool nad=b.gora<a.dol||b.dol>a.gora;
      if(obok&&nad)reszta.push_back(b);
      else jasne.push_back(b);
    }
    ciemne=reszta;
  }
  cout<<odp<<'\n';
}
