#include <bits/stdc++.h>
using namespace std;
double x[1005], y[1005], r[1005];
bool on[1005];
int n;
double odleglosc(double a, double b, double c, double d) {
	return sqrt(pow(a-c,2)+pow(b-d,2)); // pitagoras
}
void go(int v) {
	on[v]=true;
	for (int i=0;i<n;i++)
		if (!on[i] && odleglosc(x[v],y[v],x[i],y[i])<=r[v]+r[i])
			go(i);
}
int main() {
	double xs,ys,xf,yf,c;
	cin>>n>>xs>>ys>>xf>>yf;
	for (int i=0;i<n;i++) cin>>x[i]>>y[i]>>r[i]>>c;
	for (int i=0;i<n;i++) if (fabs(y[i]-ys)<=r[i]) go(i);
	bool tak=(ys==yf);
	for (int i=0;i<n;i++) if (on[i] && odleglosc(x[i],y[i],xf,yf)<=r[i]) tak=true;
	cout<<(tak?0:-1);
}
