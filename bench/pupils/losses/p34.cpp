#include <iostream>
#include <cmath>
#include <algorithm>
using namespace std;

float x[1010], y[1010], r[1010], xs, ys, xf, yf;
double c[1010], H[1010], V[1010];

int main(){
	int n;
	cin>>n>>xs>>ys>>xf>>yf;
	for(int i=0; i<n; i++){
		cin>>x[i]>>y[i]>>r[i]>>c[i];
		H[i]=V[i]=INFINITY;
		if(fabs(y[i]-ys)<=r[i]) H[i]=0;
	}
	for(int runda=0; runda<2*n; runda++){
		for(int i=0; i<n; i++){
			if(H[i]+c[i]<V[i]){ V[i]=H[i]+c[i]; }
			if(V[i]+c[i]<H[i]){ H[i]=V[i]+c[i]; }
			for(int j=0; j<n; j++){
				if(fabs(y[i]-y[j])<=r[i]+r[j] && H[i]<H[j]){ H[j]=H[i]; }
				if(fabs(x[i]-x[j])<=r[i]+r[j] && V[i]<V[j]){ V[j]=V[i]; }
			}
		}
	}
	double odp=INFINITY;
	if(ys==yf) odp=0;
	for(int i=0; i<n; i++){
		if(fabs(y[i]-yf)<=r[i]) odp=min(odp,H[i]);
		if(fabs(x[i]-xf)<=r[i]) odp=min(odp,V[i]);
	}
	if(isinf(odp)) cout<<-1;
	else cout<<odp;
}
