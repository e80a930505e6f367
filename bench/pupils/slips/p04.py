import sys
input = sys.stdin.readline

def main():
    n, xs, ys, xf, yf = map(int, input().split())
    rodzic = list(range(n + 3))

    def find(a):
        while rodzic[a] != a:
            rodzic[a] = rodzic[rodzic[a]]
            a = rodzic[a]
        return a

    lx, px, ly, py = [], [], [], []
    for _ in range(n):
        x, y, r, c = map(int, input().split())
        lx.append(x - r)
        px.append(x + r)
        ly.append(y - r)
        py.append(y + r)
    lx += [0, 0, xf]
    px += [0, 0, xf]
    ly += [ys, yf]
    py += [ys, yf]
    for L, P, dodatkowe in ((lx, px, [n + 2]), (ly, py, [n, n + 1])):
        kol = list(range(n)) + dodatkowe
        kol.sort(key=lambda i: L[i])
        koniec = -10 ** 12
        szef = -1
        for i in kol:
            if L[i] <= koniec:
                rodzic[find(i)] = szef
            else:
                szef = find(i)
                koniec = max(koniec, P[i])
    if find(n) in (find(n + 1), find(n + 2)):
        print(0)
    else:
        print(-1)

main()
