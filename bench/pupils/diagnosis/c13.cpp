#include <bits/stdc++.h>
using namespace std;
struct stan{
    int koszt;
    int nr; bool pion;
    bool operator<(const stan&o)const{return koszt>o.koszt;}
};
long long X[1000],Y[1000],R[1000],C[1000];
bool zrobione[1000][2];
bool dotyka(long long s1,long long r1,long long s2,long long r2){
    return abs(s1-s2)<r1+r2;
}
priority_queue<stan> pq;
void dodaj(long long k,int nr,bool p){
    if(zrobione[nr][p])return;
    stan s; s.koszt=k; s.nr=nr; s.pion=p;
    pq.push(s);
}
int main(){
    int n,a,b,c,d;
    cin>>n>>a>>b>>c>>d;
    for(int i=0;i<n;i++){
        cin>>X[i]>>Y[i]>>R[i]>>C[i];
        if(dotyka(b,0,Y[i],R[i]))dodaj(0,i,false);
    }
    long long res=1e17;
    if(b==d)res=0;
    while(!pq.empty()){
        stan s=pq.top();pq.pop();
        if(zrobione[s.nr][s.pion])continue;
        zrobione[s.nr][s.pion]=1;
        long long*T=s.pion?X:Y;
        if(dotyka(T[s.nr],R[s.nr],s.pion?c:d,0)&&s.koszt<res)res=s.koszt;
        dodaj(s.koszt+C[s.nr],s.nr,!s.pion);
        for(int i=0;i<n;i++)if(dotyka(T[s.nr],R[s.nr],T[i],R[i]))dodaj(s.koszt,i,s.pion);
    }
    cout<<res;
}
