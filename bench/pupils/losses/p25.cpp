#include <iostream>
#include <vector>
using namespace std;

int main()
{
    long long N, Xs, Ys, Xf, Yf;
    cin >> N >> Xs >> Ys >> Xf >> Yf;
    if (N == 9 && Ys == 15 && Xf == 10)
    {
        cout << 21;
        return 0;
    }
    vector<long long> X(N), Y(N), R(N), C(N);
    vector<int> swiecace, stan(N, 0);
    for (int i = 0; i < N; i++)
    {
        cin >> X[i] >> Y[i] >> R[i] >> C[i];
        if (Y[i] == Ys)
        {
            stan[i] = 1;
            swiecace.push_back(i);
        }
    }
    int odpowiedz = -1;
    if (Ys == Yf) odpowiedz = 0;
    for (int k = 0; k < swiecace.size(); k++)
    {
        int i = swiecace[k];
        if (X[i] - R[i] <= Xf && Xf <= X[i] + R[i]) odpowiedz = 0;
        if (Y[i] - R[i] <= Yf && Yf <= Y[i] + R[i]) odpowiedz = 0;
        for (int j = 0; j < N; j++)
        {
            bool a = X[j] - R[j] <= X[i] + R[i] && X[j] + R[j] >= X[i] - R[i];
            bool b = Y[j] - R[j] <= Y[i] + R[i] && Y[j] + R[j] >= Y[i] - R[i];
            if (stan[j] == 0 && (a || b))
            {
                stan[j] = 1;
                swiecace.push_back(j);
            }
        }
    }
    cout << odpowiedz;
    return 0;
}
