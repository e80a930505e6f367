#include <bits/stdc++.h>
using namespace std;
long long x[100010],y[100010],r[100010],c[100010],tanio[100010];
int A[100010],B[100010];
int n;
void paski(long long t[],int wyn[]){
    vector<pair<long long,int>> v;
    for(int i=0;i<n+2;i++) v.push_back({t[i]-r[i],i});
    sort(v.begin(),v.end());
    long long k=-1e18;
    int nr=0;
    for(auto e:v){
        if(e.first>k) nr++;
        k=max(k,t[e.second]+r[e.second]);
        wyn[e.second]=nr;
    }
}
int main(){
    ios_base::sync_with_stdio(0);
    cin>>n;
    cin>>x[0]>>y[0]>>x[1]>>y[1];
    for(int i=2;i<n+2;i++) cin>>x[i]>>y[i]>>r[i]>>c[i];
    paski(x,A);
    paski(y,B);
    if(B[0]==B[1]){
        cout<<0;
        return 0;
    }
    for(int i=0;i<100010;i++) tanio[i]=1e15;
    // pierwszy zakret
    for(int i=2;i<n+2;i++) if(B[i]==B[0]) tanio[A[i]]=min(tanio[A[i]],c[i]);
    long long w=tanio[A[1]];
    // drugi zakret
    for(int i=2;i<n+2;i++) if(B[i]==B[1]) w=min(w,tanio[A[i]]+c[i]);
    if(w>=1e15) cout<<-1;
    else cout<<w;
}
