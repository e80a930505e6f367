#include <iostream>
using namespace std;
char mapa[2003][2003];
bool wprawo[2003][2003], wgore[2003][2003];
int main()
{
	int ile, x1, y1, x2, y2;
	cin >> ile >> x1 >> y1 >> x2 >> y2;
	for (int i = 0; i < ile; i++) {
		int x, y, zero1, zero2;
		cin >> x >> y >> zero1 >> zero2;
		mapa[x+1001][y+1001] = 'F';
	}
	wprawo[x1+1001][y1+1001] = true;
	for (int x = 1; x <= 2001; x++)
		for (int y = 1; y <= 2001; y++) {
			if (wprawo[x-1][y]) wprawo[x][y] = true;
			if (wgore[x][y-1]) wgore[x][y] = true;
			if (mapa[x][y] == 'F' && (wprawo[x][y] || wgore[x][y])) {
				wprawo[x][y] = true;
				wgore[x][y] = true;
			}
		}
	if (wprawo[x2+1001][y2+1001] || wgore[x2+1001][y2+1001]) cout << 0;
	else cout << -1;
}
