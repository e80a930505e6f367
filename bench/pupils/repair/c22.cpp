#include <bits/stdc++.h>
using namespace std;
int x[100000],y[100000],r[100000];
int main() {
    ios::sync_with_stdio(0);
    int n,a,b,c,d,e;
    cin >> n >> a >> b >> c >> d;
    for (int i=0;i<n;i++) cin >> x[i] >> y[i] >> r[i] >> e;
    long long miny=b,maxy=b,minx=5e9,maxx=-5e9;
    for (int proba=0;proba<200;proba++) {
        for (int i=0;i<n;i++) {
            long long l=x[i]-r[i],p=x[i]+r[i],dl=y[i]-r[i],g=y[i]+r[i];
            if ((g>=miny && dl<=maxy) || (p>=minx && l<=maxx)) {
                if (l<minx) minx=l;
                if (p>maxx) maxx=p;
                if (dl<miny) miny=dl;
                if (g>maxy) maxy=g;
            }
        }
    }
    if ((c>=minx && c<=maxx) || (d>=miny && d<=maxy)) cout << 0;
    else cout << -1;
}
