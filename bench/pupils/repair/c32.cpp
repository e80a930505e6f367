#include <iostream>
using namespace std;

int main() {
    int ilosc;
    long long zrodloX, zrodloY, punktX, punktY;
    cin >> ilosc >> zrodloX >> zrodloY >> punktX >> punktY;
    long long a[1500], b[1500], promien[1500], koszt;
    int stan[1500];
    for (int i = 0; i < ilosc; i++) {
        cin >> a[i] >> b[i] >> promien[i] >> koszt;
        stan[i] = 0;
        if (b[i] - promien[i] <= zrodloY) {
            if (b[i] + promien[i] >= zrodloY) {
                stan[i] = 1;
            }
        }
    }
    int wynik = -1;
    if (zrodloY == punktY) wynik = 0;
    for (int i = 0; i < ilosc; i++) {
        if (stan[i] == 1) {
            stan[i] = 2;
            if (punktX >= a[i] - promien[i] && punktX <= a[i] + promien[i]) wynik = 0;
            if (punktY >= b[i] - promien[i] && punktY <= b[i] + promien[i]) wynik = 0;
            for (int j = 0; j < ilosc; j++) {
                long long dx = a[i] - a[j];
                long long dy = b[i] - b[j];
                if (dx < 0) dx = dx * -1;
                if (dy < 0) dy = dy * -1;
                if (dy < dx) dx = dy;
                if (stan[j] == 0 && dx - promien[i] - promien[j] < 1) stan[j] = 1;
            }
            i = -1;
        }
    }
    cout << wynik;
    return 0;
}
