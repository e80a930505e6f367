#include <iostream>
#include <map>
#include <set>
#include <vector>
#include <stack>
using namespace std;
int main(){
ios::sync_with_stdio(0);
int n,x1,x2,y1,y2;
cin>>n>>x1>>x2>>y1>>y2;
map<int,vector<int>> row,col;
for(int i=0;i<n;i++){
int x,y,nic;
cin>>x>>y>>nic>>nic;
row[y].push_back(x);
col[x].push_back(y);
}
set<int> R,C;
stack<pair<char,int>> s;
s.push({'r',y1});
R.insert(y1);
while(!s.empty()){
char t=s.top().first;
int v=s.top().second;
s.pop();
if(t=='r'){
for(int u:row[v]) if(C.insert(u).second) s.push({'c',u});
}else{
for(int u:col[v]) if(R.insert(u).second) s.push({'r',u});
}
}
if(R.count(y2) or C.count(x2)) cout<<0;
else cout<<-1;
}
