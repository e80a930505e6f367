#include <stdio.h>
#include <stdlib.h>
#define MAX 100010
typedef long long ll;
typedef struct { ll l, p; int nr; } odcinek;
odcinek ox[MAX], oy[MAX];
int gx[MAX], gy[MAX], cena[MAX], grup;
int glowa[2*MAX], nast[2*MAX], dok[2*MAX], waga[2*MAX], m;
char byl[2*MAX];
ll hk[2*MAX];
int hv[2*MAX], hn;

int por(const void *a, const void *b) {
    ll x = ((odcinek*)a)->l, y = ((odcinek*)b)->l;
    return x - y;
}
void dziel(odcinek *t, int n, int *g) {
    ll k = -4000000000LL;
    qsort(t, n, sizeof(odcinek), por);
    for (int i = 0; i < n; i++) {
        if (t[i].l > k) grup++;
        if (t[i].p > k) k = t[i].p;
        g[t[i].nr] = grup;
    }
}
void krawedz(int a, int b, int w) {
    m++; dok[m] = b; waga[m] = w; nast[m] = glowa[a]; glowa[a] = m;
}
void wstaw(ll k, int v) {
    int i = ++hn;
    while (i > 1 && hk[i/2] > k) { hk[i] = hk[i/2]; hv[i] = hv[i/2]; i /= 2; }
    hk[i] = k; hv[i] = v;
}
void usun(void) {
    ll k = hk[hn];
    int v = hv[hn--], i = 1;
    while (2*i <= hn) {
        int j = 2*i;
        if (j < hn && hk[j+1] < hk[j]) j++;
        if (hk[j] >= k) break;
        hk[i] = hk[j]; hv[i] = hv[j]; i = j;
    }
    hk[i] = k; hv[i] = v;
}
int main(void) {
    int n;
    ll xs, ys, xf, yf, x, y, r;
    scanf("%d %lld %lld %lld %lld", &n, &xs, &ys, &xf, &yf);
    for (int i = 0; i < n; i++) {
        scanf("%lld %lld %lld %d", &x, &y, &r, &cena[i]);
        ox[i] = (odcinek){x - r, x + r, i};
        oy[i] = (odcinek){y - r, y + r, i};
    }
    ox[n] = (odcinek){xf, xf, n};
    oy[n] = (odcinek){yf, yf, n};
    oy[n+1] = (odcinek){ys, ys, n + 1};
    dziel(ox, n + 1, gx);
    dziel(oy, n + 2, gy);
    for (int i = 0; i < n; i++) {
        krawedz(gx[i], gy[i], cena[i]);
        krawedz(gy[i], gx[i], cena[i]);
    }
    wstaw(0, gy[n+1]);
    while (hn) {
        ll k = hk[1];
        int v = hv[1];
        usun();
        if (v == gx[n] || v == gy[n]) { printf("%lld\n", k); return 0; }
        if (byl[v]) continue;
        byl[v] = 1;
        for (int e = glowa[v]; e; e = nast[e]) wstaw(k + waga[e], dok[e]);
    }
    printf("-1\n");
    return 0;
}
