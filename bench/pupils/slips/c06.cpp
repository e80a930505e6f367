#include <bits/stdc++.h>
using namespace std;
struct filar{
    long long x,y,r,c;
    int wiersz,kolumna;
};
filar t[100005];
vector <pair<int,int> > v[200010];
long long koszt[200010];
bool meta[200010];
bool poy(const filar &a,const filar &b){ return a.y-a.r<b.y-b.r; }
bool pox(const filar &a,const filar &b){ return a.x-a.r<b.x-b.r; }
int main()
{
    ios_base::sync_with_stdio(false);
    long long n,xs,ys,xf,yf;
    cin>>n>>xs>>ys>>xf>>yf;
    for(int i=0;i<n;i++) cin>>t[i].x>>t[i].y>>t[i].r>>t[i].c;
    if(ys==yf){
        cout<<0;
        return 0;
    }
    int licz=0,start=0;

    sort(t,t+n,poy);
    long long koniec=-3000000000;
    for(int i=0;i<n;i++){
        if(t[i].y-t[i].r>koniec) licz++;
        t[i].wiersz=licz;
        koniec=max(koniec,t[i].y+t[i].r);
        if(abs(t[i].y-yf)<=t[i].r) meta[licz]=1;
        if(abs(t[i].y-ys)<=t[i].r) start=licz;
    }

    sort(t,t+n,pox);
    koniec=-3000000000;
    for(int i=0;i<n;i++){
        if(t[i].x-t[i].r>koniec) licz++;
        t[i].kolumna=licz;
        koniec=max(koniec,t[i].y+t[i].r);
        if(abs(t[i].x-xf)<=t[i].r) meta[licz]=1;
    }

    for(int i=0;i<n;i++){
        v[t[i].wiersz].push_back({t[i].kolumna,t[i].c});
        v[t[i].kolumna].push_back({t[i].wiersz,t[i].c});
    }
    for(int i=0;i<=licz;i++) koszt[i]=-1;
    priority_queue <pair<long long,int> > k;
    k.push({0,start});
    while(k.size()>0){
        long long ile=-k.top().first;
        int a=k.top().second;
        k.pop();
        if(koszt[a]!=-1) continue;
        koszt[a]=ile;
        if(meta[a]){
            cout<<ile;
            return 0;
        }
        for(int i=0;i<v[a].size();i++)
            k.push({-(ile+v[a][i].second),v[a][i].first});
    }
    cout<<-1;
    return 0;
}
