#include <iostream>
#include <map>
#include <set>
#include <vector>
#include <queue>
using namespace std;
map <int, vector<int> > naX, naY;
set <int> swX, swY;
int main()
{
    ios_base::sync_with_stdio(0); cin.tie(0); cout.tie(0);
    int n,a,b,c,d,x,y,smiec;
    cin>>n>>a>>b>>c>>d;
    for(int i=0; i<n; i++)
    {
        cin>>x>>y>>smiec>>smiec;
        naX[x].push_back(y);
        naY[y].push_back(x);
    }
    queue <int> kol;
    kol.push(b);
    swY.insert(b);
    while(kol.size()>0)
    {
        y=kol.front();
        kol.pop();
        for(int xx : naY[y])
        {
            if(swX.count(xx)) continue;
            swX.insert(xx);
            for(int yy : naX[xx])
                if(swY.insert(yy).second) kol.push(yy);
        }
    }
    if(swX.count(c)+swY.count(d)==0) cout<<-1;
    else cout<<0;
    return 0;
}
