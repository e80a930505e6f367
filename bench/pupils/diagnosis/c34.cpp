#include <iostream>
using namespace std;
long long n, zx, zy, px, py;
long long a[1001], b[1001], r[1001], c[1001];
int byl[1001];
int wynik = -1;

long long bez(long long l){
	if(l < 0) return -l;
	return l;
}

void swiec(int i){
	byl[i] = 1;
	if(bez(a[i] - px) <= r[i]) wynik = 0;
	if(bez(b[i] - py) <= r[i]) wynik = 0;
	for(int j = 1; j < n; j++){
		if(byl[j] == 0){
			if(bez(a[i] - a[j]) <= r[i] + r[j]) swiec(j);
			else if(bez(b[i] - b[j]) <= r[i] + r[j]) swiec(j);
		}
	}
}

int main(){
	cin >> n >> zx >> zy >> px >> py;
	for(int i = 1; i <= n; i++) cin >> a[i] >> b[i] >> r[i] >> c[i];
	if(zy == py) wynik = 0;
	for(int i = 1; i <= n; i++){
		if(bez(b[i] - zy) <= r[i] && byl[i] == 0) swiec(i);
	}
	cout << wynik;
}
