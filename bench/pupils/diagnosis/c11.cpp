#include <iostream>
#include <vector>
using namespace std;

vector<int> G[5000];
int odw[5000];
int kol[5000];

int main()
{
    int N, Xs, Ys, Xf, Yf;
    cin >> N >> Xs >> Ys >> Xf >> Yf;

    if (Ys == Yf)
    {
        cout << 0 << endl;
    }

    // x to 0..2000 a y to 2500..4500
    for (int i = 0; i < N; i++)
    {
        int X, Y, R, C;
        cin >> X >> Y >> R >> C;
        G[X + 1000].push_back(Y + 3500);
        G[Y + 3500].push_back(X + 1000);
    }

    int p = 0, k = 1;
    kol[0] = Ys + 3500;
    odw[Ys + 3500] = 1;
    while (p < k)
    {
        for (int s : G[kol[p]])
        {
            if (odw[s] == 0)
            {
                odw[s] = 1;
                kol[k] = s;
                k++;
            }
        }
        p++;
    }

    if (odw[Xf + 1000] + odw[Yf + 3500] > 0) cout << 0 << endl;
    else cout << -1 << endl;
    return 0;
}
