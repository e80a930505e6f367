#include <iostream>
#include <set>
using namespace std;
#define BIG 999999999999999

struct {
    long long x,y,r,c;
    long long h,v;
} f[1002];

int main(){
    int n;
    long long tx,ty;
    cin>>n>>f[0].x>>f[0].y>>tx>>ty;
    f[0].r=0; f[0].c=0;
    for(int i=1;i<=n;i++) cin>>f[i].x>>f[i].y>>f[i].r>>f[i].c;
    for(int i=0;i<=n;i++) f[i].h=f[i].v=BIG;
    f[0].h=0;
    set<pair<long long,pair<int,char>>> s;
    s.insert({0,{0,'h'}});
    while(!s.empty()){
        long long k=s.begin()->first;
        int a=s.begin()->second.first;
        char d=s.begin()->second.second;
        s.erase(s.begin());
        if(d=='h'){
            if(abs(f[a].y-ty)<=f[a].r){cout<<k;return 0;}
            if(k+f[a].c<f[a].v){f[a].v=k+f[a].c; s.insert({f[a].v,{a,'v'}});}
            for(int b=1;b<=n;b++)
                if(abs(f[a].y-f[b].y)<=f[a].r+f[b].r && k<f[b].h){f[b].h=k; s.insert({k,{b,'h'}});}
        }else{
            if(abs(f[a].x-tx)<=f[a].r){cout<<k;return 0;}
            if(k+f[a].c<f[a].h){f[a].h=k+f[a].c; s.insert({f[a].h,{a,'h'}});}
            for(int b=1;b<=n;b++)
                if(abs(f[a].x-f[b].x)<=f[a].r+f[b].r && k<f[b].v){f[b].v=k; s.insert({k,{b,'v'}});}
        }
    }
    cout<<-1;
}
