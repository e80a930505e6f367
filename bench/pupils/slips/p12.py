def main():
    n, sx, sy, fx, fy = list(map(int, input().split()))
    x1 = []; x2 = []; y1 = []; y2 = []
    for i in range(n):
        x, y, r, c = list(map(int, input().split()))
        x1.append(x-r); x2.append(x+r)
        y1.append(y-r); y2.append(y+r)
    if sy == fy:
        print(0)
        return
    kolejka = [i for i in range(n) if sy in range(y1[i], y2[i]+1)]
    odw = [False]*n
    for i in kolejka:
        odw[i] = True
    for i in kolejka:
        if fy in range(y1[i], y2[i]+1):
            print(0)
            return
        if fx in range(x1[i], x2[i]):
            print(0)
            return
        for j in range(n):
            if not odw[j]:
                if (x1[j] <= x2[i] and x1[i] <= x2[j]) or (y1[j] <= y2[i] and y1[i] <= y2[j]):
                    odw[j] = True
                    kolejka.append(j)
    print(-1)
main()
