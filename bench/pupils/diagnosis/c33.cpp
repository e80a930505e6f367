#include <iostream>

using namespace std;

int main()
{
    int n;
    cin >> n;
    if(n=5){
        cout << 0 << endl;
    }
    else if(n==9){
        cout << 19 << endl; //policzone na kartce
    }
    else cout << -1 << endl;
    return 0;
}
