#include <iostream>
using namespace std;
int szef[4010];
int kto(int a)
{
	if(szef[a]==a) return a;
	szef[a]=kto(szef[a]);
	return szef[a];
}
int main()
{
	ios_base::sync_with_stdio(0);
	int n,x1,y1,x2,y2;
	cin>>n>>x1>>y1>>x2>>y2;
	//x od 0, y od 2001
	for(int i=0;i<4001;i++) szef[i]=i;
	for(int i=0;i<n;i++)
	{
		int x,y,r,c;
		cin>>x>>y>>r>>c;
		int a=kto(x+1000);
		int b=kto(y+3001);
		if(a!=b) szef[a]=b;
	}
	if(kto(y1+3001)==kto(y2+3001)) cout<<0;
	else if(kto(y1+3001)==kto(x2+1000)) cout<<0;
	else cout<<-1;
	return 0;
}
