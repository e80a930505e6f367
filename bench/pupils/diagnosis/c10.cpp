#include <bits/stdc++.h>
using namespace std;
#define PRZES 5000000000LL

int main()
{
    ios_base::sync_with_stdio(0); cin.tie(0);
    long long n, xs, ys, xf, yf;
    cin>>n>>xs>>ys>>xf>>yf;
    multimap<long long,long long> m;
    for(int i=0; i<n; i++){
        long long x, y, r, c; cin>>x>>y>>r>>c;
        m.insert({x+PRZES, y}); m.insert({y, x+PRZES});
    }
    deque<long long> dq; dq.push_back(ys);
    while(dq.empty()==false){
        long long akt=dq[0]; dq.pop_front();
        if(akt==yf || akt==xf+PRZES){ cout<<0<<"\n"; return 0; }
        auto it=m.lower_bound(akt);
        while(it!=m.end() && it->first==akt){
            dq.push_back(it->second);
            it=m.erase(it);
        }
    }
    cout<<-1<<"\n";
}
