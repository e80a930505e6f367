#include <iostream>
#include <map>
#include <set>
#include <vector>
#include <queue>
using namespace std;

map<int, vector<int>> linie[2];
set<int> swieci[2];

int main() {
	ios_base::sync_with_stdio(0);
	int ile, startX, startY, koniecX, koniecY;
	cin >> ile >> startX >> startY >> koniecX >> koniecY;
	for (int i = 0; i < ile; i++) {
		int x, y, promien, cena;
		cin >> x >> y >> promien >> cena;
		linie[0][x].push_back(y);
		linie[1][y].push_back(x);
	}
	queue<pair<int, int>> kol;
	kol.push({ 0, startX }); kol.push({ 1, startY });
	while (!kol.empty()) {
		int typ = kol.front().first;
		int gdzie = kol.front().second;
		kol.pop();
		if (swieci[typ].count(gdzie)) continue;
		swieci[typ].insert(gdzie);
		for (int a : linie[typ][gdzie]) {
			kol.push({ 1 - typ, a });
		}
	}
	if (swieci[0].count(koniecX) || swieci[1].count(koniecY)) {
		cout << 0 << endl;
	}
	else {
		cout << -1 << endl;
	}
}
