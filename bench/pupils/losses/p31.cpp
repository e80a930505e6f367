#include<bits/stdc++.h>
using namespace std;
struct filar{long long x,y,r,c;};
filar t[100007];
bool odw[100007];
int main()
{
long long n,a,b,e,f;
cin>>n>>a>>b>>e>>f;
queue<int>q;
for(int i=0;i<n;i++)
{
cin>>t[i].x>>t[i].y>>t[i].r>>t[i].c;
if(abs(t[i].y-b)<=t[i].r){q.push(i);odw[i]=1;}
}
bool ok=0;
while(!q.empty())
{
filar p=t[q.front()];
q.pop();
if(abs(p.x-e)<=p.r||abs(p.y-f)<=p.r)ok=1;
for(int i=0;i<n;i++)
{
if(odw[i])continue;
if(abs(p.x-t[i].x)<=p.r+t[i].r||abs(p.y-t[i].y)<=p.r+t[i].r)
{
odw[i]=1;
q.push(i);
}
}
}
if(ok)cout<<0;
else cout<<-1;
}
