#include <stdio.h>
#include <bitset>
using namespace std;
bitset<2001> w[2001], k[2001];
bitset<2001> W, K, zrobW, zrobK;
int main(){
int n,a,b,c,d;
scanf("%d%d%d%d%d",&n,&a,&b,&c,&d);
for(int i=0;i<n;i++){
int x,y,r,z;
scanf("%d%d%d%d",&x,&y,&r,&z);
x=x+1000;
y=y+1000;
w[y][x]=1;
k[x][y]=1;
}
W[b+1000]=1;
bool zmiana=true;
while(zmiana){
zmiana=false;
for(int i=0;i<2001;i++){
if(W[i]&&!zrobW[i]){
zrobW[i]=1;
K|=w[i];
zmiana=true;
}
if(K[i]&&!zrobK[i]){
zrobK[i]=1;
W|=k[i];
}
}
}
if(W[d+1000]||K[c+1000]) printf("0");
else printf("-1");
}
