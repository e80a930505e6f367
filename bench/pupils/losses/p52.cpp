#include <iostream>
using namespace std;

bool jest[2001][2001];
bool wiersz[2001], kolumna[2001];
void pionowo(int x);
void poziomo(int y)
{
    wiersz[y] = true;
    for (int x = 0; x <= 2000; x++)
        if (jest[x][y] == true && kolumna[x] == false) pionowo(x);
}
void pionowo(int x)
{
    kolumna[x] = true;
    for (int y = 0; y <= 2000; y++)
        if (jest[x][y] == true && wiersz[y] == false) poziomo(y);
}
int main()
{
    int n, xs, ys, xf, yf;
    cin >> n >> xs >> ys >> xf >> yf;
    while (n--)
    {
        int x, y, r, c;
        cin >> x >> y >> r >> c;
        jest[x + 1000][y + 1000] = true;
    }
    poziomo(ys + 1000);
    if (wiersz[yf + 1000] || kolumna[xf + 1000]) cout << "0";
    else cout << "-1";
    return 0;
}
