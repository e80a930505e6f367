#include <cstdio>
#include <algorithm>
#include <vector>
using namespace std;
pair<int,int> wx[100001], wy[100001];
vector<int> kraw[100001];
int x[100001], y[100001];
bool jasny[100001];
void zapal(int f)
{
	if(jasny[f]) return;
	jasny[f]=true;
	for(unsigned i=0;i<kraw[f].size();++i) zapal(kraw[f][i]);
}
int main()
{
	int n,sx,sy,fx,fy,r,c;
	scanf("%d%d%d%d%d",&n,&sx,&sy,&fx,&fy);
	for(int i=1;i<=n;++i)
	{
		scanf("%d%d%d%d",x+i,y+i,&r,&c);
		wx[i]=make_pair(x[i],i);
		wy[i]=make_pair(y[i],i);
	}
	sort(wx+1,wx+n+1);
	sort(wy,wy+n);
	for(int i=2;i<=n;++i)
	{
		if(wx[i].first==wx[i-1].first)
		{
			kraw[wx[i].second].push_back(wx[i-1].second);
			kraw[wx[i-1].second].push_back(wx[i].second);
		}
		if(wy[i].first==wy[i-1].first)
		{
			kraw[wy[i].second].push_back(wy[i-1].second);
			kraw[wy[i-1].second].push_back(wy[i].second);
		}
	}
	for(int i=1;i<=n;++i) if(y[i]==sy) zapal(i);
	int odp=sy==fy?0:-1;
	for(int i=1;i<=n;++i) if(jasny[i]&&(x[i]==fx||y[i]==fy)) odp=0;
	printf("%d",odp);
}
