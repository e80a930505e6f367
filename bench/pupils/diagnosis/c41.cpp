#include <iostream>
#include <cmath>
#include <vector>
using namespace std;
struct beam{ long long x,y,w; };
int main() {
   int n; long long a,b,c,d;
   cin>>n>>a>>b>>c>>d;
   vector<beam> dark, light;
   for (int i=0; i<n; i++) {
      beam p; int cost;
      cin>>p.x>>p.y>>p.w>>cost;
      if (p.y+p.w>=b and p.y-p.w<=b) light.push_back(p);
      else dark.push_back(p);
   }
   for (int i=0; i<light.size(); i++) {
      vector<beam> rest;
      for (beam p : dark) {
         long long m = min(abs(p.x-light[i].x), abs(p.y-light[i].y));
         if (m > p.w+light[i].w) rest.push_back(p);
         else light.push_back(p);
      }
      dark=rest;
   }
   int ans=-1;
   if (b==d) ans=0;
   for (beam p : light) {
      if (abs(p.x-c)<=p.w or abs(p.y-d)<=p.w);
         ans=0;
   }
   cout<<ans<<endl;
}
