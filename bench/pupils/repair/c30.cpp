#include <bits/stdc++.h>
using namespace std;
const int MAKS=100002;
pair<long long,int> po[2][MAKS];
long long ko[2][MAKS], le[2][MAKS];
int gdzie[2][MAKS];
vector<int> wgrupie[2][MAKS];
bool uzyta[2][MAKS];

int main(){
  ios::sync_with_stdio(0);
  int n; long long xs,ys,xf,yf;
  cin>>n>>xs>>ys>>xf>>yf;
  for(int i=0;i<n;i++){
    long long w[2],r,c;
    cin>>w[0]>>w[1]>>r>>c;
    for(int o=0;o<2;o++){
      le[o][i]=w[o]-r;
      ko[o][i]=w[o]+r;
      po[o][i]={le[o][i],i};
    }
  }
  for(int o=0;o<2;o++){
    sort(po[o],po[o]+n);
    long long maks=0;
    int g=0;
    for(int i=0;i<n;i++){
      int j=po[o][i].second;
      if(le[o][j]>maks) g++;
      if(ko[o][j]>maks) maks=ko[o][j];
      gdzie[o][j]=g;
      wgrupie[o][g].push_back(j);
    }
  }
  deque<int> q;
  for(int i=0;i<n;i++) if(le[1][i]<=ys&&ys<=ko[1][i]) q.push_back(i);
  bool tak=false;
  while(q.size()){
    int v=q[0]; q.pop_front();
    if(le[0][v]<=xf&&xf<=ko[0][v]) tak=true;
    if(le[1][v]<=yf&&yf<=ko[1][v]) tak=true;
    for(int o=0;o<2;o++){
      int g=gdzie[o][v];
      if(uzyta[o][g]) continue;
      uzyta[o][g]=true;
      for(int u:wgrupie[o][g]) q.push_back(u);
    }
  }
  cout<<(tak?0:-1)<<endl;
}
