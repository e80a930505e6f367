#include <cstdio>
#include <algorithm>
#include <queue>
using namespace std;
typedef long long L;
struct O{int l,p,v;}a[100005],b[100005];
int head[200010],nast[600030],cel[600030],waga[600030],m;
L D[200010];
char z[200010];
void dod(int u,int v,int w){
 m++;cel[m]=v;waga[m]=w;nast[m]=head[u];head[u]=m;
 m++;cel[m]=u;waga[m]=w;nast[m]=head[v];head[v]=m;
}
void rob(O*t,int n){
 sort(t,t+n,[](O e,O f){return e.l<f.l;});
 O o=t[0];
 for(int i=1;i<n;i++){
  if(t[i].l<=o.p)dod(o.v,t[i].v,0);
  if(t[i].p>o.p)o=t[i];
 }
}
int main(){
 int n,xs,ys,xf,yf;
 scanf("%d %d %d %d %d",&n,&xs,&ys,&xf,&yf);
 for(int i=0;i<n;i++){
  int x,y,r,c;
  scanf("%d %d %d %d",&x,&y,&r,&c);
  a[i]={x-r,x+r,2*i+2};
  b[i]={y-r,y+r,2*i+3};
  dod(2*i+2,2*i+3,c);
 }
 a[n]={xf,xf,1};
 b[n]={yf,yf,1};
 b[n+1]={ys,ys,0};
 rob(a,n+1);rob(b,n+2);
 priority_queue<pair<L,int> >q;
 q.push(make_pair(0,0));
 D[1]=-1;
 while(!q.empty()&&!z[1]){
  L d=-q.top().first;int v=q.top().second;q.pop();
  if(z[v])continue;
  z[v]=1;D[v]=d;
  for(int e=head[v];e;e=nast[e])if(!z[cel[e]])q.push(make_pair(-d-waga[e],cel[e]));
 }
 printf("%d\n",D[1]);
}
