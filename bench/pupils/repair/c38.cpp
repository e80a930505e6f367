#include<iostream>
#include<vector>
#include<algorithm>
#include<queue>
using namespace std;
struct Kraw{ int dokad; long long ile; };
vector<Kraw> graf[250000];
long long droga[250000];
bool bylem[250000];
int nrW[100003], nrK[100003];
long long cena[100003];
int main(){
    ios_base::sync_with_stdio(0); cin.tie(0);
    int n; cin>>n;
    long long xs,ys,xf,yf; cin>>xs>>ys>>xf>>yf;
    vector<pair<pair<long long,long long>,int>> W,K;
    for(int i=1;i<=n;i++){
        long long x,y,r; cin>>x>>y>>r>>cena[i];
        W.push_back({{y-r,y+r},i}); K.push_back({{x-r,x+r},i});
    }
    W.push_back({{ys,ys},0});
    W.push_back({{yf,yf},n+1}); K.push_back({{xf,xf},n+1});
    sort(W.begin(),W.end()); sort(K.begin(),K.end());
    int t=0; long long pr=-1e12;
    for(auto e:W){ if(e.first.first>pr) t++; pr=max(pr,e.first.second); nrW[e.second]=t; }
    pr=-1e12;
    for(auto e:K){ if(e.first.first>pr) t++; pr=max(pr,e.first.second); nrK[e.second]=t; }
    for(int i=1;i<=n;i++){
        graf[nrW[i]].push_back({nrK[i],cena[i]});
        graf[nrK[i]].push_back({nrW[i],cena[i]});
    }
    for(int i=0;i<=t;i++) droga[i]=2e18;

    //dijkstra
    priority_queue<pair<long long,int>> kol;
    kol.push({0,nrW[0]}); droga[nrW[0]]=0; bylem[nrW[0]]=1;
    while(!kol.empty()){
        int v=kol.top().second; long long d=-kol.top().first;
        kol.pop();
        if(d!=droga[v]) continue;
        for(Kraw k:graf[v]){
            if(!bylem[k.dokad] && d+k.ile<droga[k.dokad]){
                droga[k.dokad]=d+k.ile;
                bylem[k.dokad]=1;
                kol.push({-droga[k.dokad],k.dokad});
            }
        }
    }
    long long o=min(droga[nrW[n+1]],droga[nrK[n+1]]);
    if(o==2e18) cout<<-1; else cout<<o;
}
