#include <iostream>
#include <vector>
#include <queue>
#include <algorithm>
using namespace std;

int n;
int pocz[2][100001], kon[2][100001], koszt[100001], nr[2][100001];
vector<int> czlonkowie[2][100002];
bool bylem[2][100002];
int teraz;
bool mniejszy(int a, int b)
{
    return pocz[teraz][a] < pocz[teraz][b];
}

int main()
{
    ios_base::sync_with_stdio(0);
    int zrodlo[2], cel[2];
    cin >> n >> zrodlo[0] >> zrodlo[1] >> cel[0] >> cel[1];
    vector<int> v;
    for(int i=0; i<n; i++)
    {
        int x, y, r;
        cin >> x >> y >> r >> koszt[i];
        pocz[0][i]=x-r;  kon[0][i]=x+r;
        pocz[1][i]=y-r;  kon[1][i]=y+r;
        v.push_back(i);
    }
    if(zrodlo[1]==cel[1]) {cout << 0; return 0;}
    for(teraz=0; teraz<2; teraz++)
    {
        sort(v.begin(), v.end(), mniejszy);
        int g=0, daleko=kon[teraz][v[0]];
        for(int i : v)
        {
            if(pocz[teraz][i]>daleko) g++;
            if(kon[teraz][i]>daleko) daleko=kon[teraz][i];
            nr[teraz][i]=g;
            czlonkowie[teraz][g].push_back(i);
        }
    }
    priority_queue< pair<long long, pair<int,int> > > kopiec;
    for(int i=0; i<n; i++)
        if(pocz[1][i]<=zrodlo[1] && kon[1][i]>=zrodlo[1]) kopiec.push({0, {1, nr[1][i]}});
    while(!kopiec.empty())
    {
        long long zaplacone=kopiec.top().first;
        int k=kopiec.top().second.first;
        int g=kopiec.top().second.second;
        kopiec.pop();
        if(bylem[k][g]) continue;
        bylem[k][g]=true;
        for(int i : czlonkowie[k][g])
        {
            if(pocz[k][i]<=cel[k] && kon[k][i]>=cel[k])
            {
                cout << -zaplacone;
                return 0;
            }
            kopiec.push({zaplacone-koszt[i], {1-k, nr[1-k][i]}});
        }
    }
    cout << -1;
    return 0;
}
