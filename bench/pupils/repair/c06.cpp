#include <bits/stdc++.h>
using namespace std;
#define st first
#define nd second
#define pb push_back

int rep[100005], roz[100005];
int X[100005], Y[100005], R[100005];

int Find(int a){
    if(rep[a] != a) rep[a] = Find(rep[a]);
    return rep[a];
}
void Union(int a, int b){
    int fa = Find(a), fb = Find(b);
    if(fa == fb) return;
    if(roz[fa] < roz[fb]){
        swap(fa, fb);
        swap(a, b);
    }
    roz[fa] += roz[fb];
    rep[b] = fa;
}
void lacz(vector<pair<pair<int,int>,int>> &w){
    sort(w.begin(), w.end());
    int naj = 0;
    for(int i = 1; i < (int)w.size(); i++){
        if(w[i].st.st <= w[naj].st.nd) Union(w[naj].nd, w[i].nd);
        if(w[i].st.nd > w[naj].st.nd) naj = i;
    }
}
int main(){
    int n, xs, ys, xf, yf, c;
    scanf("%d %d %d %d %d", &n, &xs, &ys, &xf, &yf);
    vector<pair<pair<int,int>,int>> A, B;
    for(int i = 0; i <= n; i++){ rep[i] = i; roz[i] = 1; }
    for(int i = 1; i <= n; i++){
        scanf("%d %d %d %d", &X[i], &Y[i], &R[i], &c);
        A.pb({{X[i]-R[i], X[i]+R[i]}, i});
        B.pb({{Y[i]-R[i], Y[i]+R[i]}, i});
    }
    B.pb({{ys, ys}, 0});
    lacz(B);
    lacz(A);
    bool ok = (ys == yf);
    for(int i = 1; i <= n; i++)
        if(Find(i) == Find(0))
            if(abs(X[i]-xf) <= R[i] or abs(Y[i]-yf) <= R[i]) ok = true;
    puts(ok ? "0" : "-1");
}
