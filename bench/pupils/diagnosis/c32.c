#include <stdio.h>
#include <stdlib.h>
int x[1111], y[1111], r[1111], swieci[1111], stos[1111], ile;
int main(void) {
  int n, sx, sy, mx, my, i, j, koszt;
  scanf("%i %i %i %i %i", &n, &sx, &sy, &mx, &my);
  for(i=0;i<n;i++) {
    scanf("%i %i %i %i", &x[i], &y[i], &r[i], &koszt);
    if(abs(sy-y[i])<=r[i]) { swieci[i]=1; stos[ile++]=i; }
  }
  if(sy==my) { printf("0"); return 0; }
  while(ile) {
    i=stos[--ile];
    if(abs(mx-x[i])<=r[i] || abs(my-y[i])<=r[i]) { printf("0"); return 0; }
    for(j=0;j<n;j++) {
      int dx = x[i]-x[j];
      int dy = abs(y[i]-y[j]);
      if(swieci[i]) continue;
      if(dx<=r[i]+r[j] || dy<=r[i]+r[j]) {
        swieci[j]=1;
        stos[ile++]=j;
      }
    }
  }
  printf("-1");
  return 0;
}
