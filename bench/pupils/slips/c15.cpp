#include <bits/stdc++.h>
using namespace std;
struct pkt{int x,y,id;};
pkt p[100003];
vector<int> s[100003];
int odw[100003];
bool f1(pkt a,pkt b){return a.x<b.x;}
bool f2(pkt a,pkt b){return a.y<b.y;}
int main()
{
int n,xs,ys,xk,yk,smiec;
cin>>n>>xs>>ys>>xk>>yk;
for(int i=1;i<=n;i++){
    cin>>p[i].x>>p[i].y>>smiec>>smiec;
    p[i].id=i;
}
if(ys==yk){cout<<0;return 0;}
sort(p+1,p+n+1,f1);
for(int i=2;i<=n;i++)
    if(p[i].x==p[i-1].x){
        s[p[i].id].push_back(p[i-1].id);
        s[p[i-1].id].push_back(p[i].id);
    }
sort(p+1,p+n+1,f2);
for(int i=2;i<n;i++)
    if(p[i].y==p[i-1].y){
        s[p[i].id].push_back(p[i-1].id);
        s[p[i-1].id].push_back(p[i].id);
    }
stack<int> st;
for(int i=1;i<=n;i++)
    if(p[i].y==ys){st.push(p[i].id);odw[p[i].id]=1;}
while(!st.empty()){
    int v=st.top();st.pop();
    for(auto u:s[v]) if(odw[u]==0){odw[u]=1;st.push(u);}
}
for(int i=1;i<=n;i++)
    if(odw[p[i].id]&&(p[i].x==xk||p[i].y==yk)){
        cout<<0;
        return 0;
    }
cout<<-1;
}
