import sys
import heapq


class Pas:
    def __init__(self, od, do):
        self.od = od
        self.do = do
        self.filary = []
        self.gotowy = False


def main():
    liczby = list(map(int, sys.stdin.read().split()))
    n, xs, ys, xf, yf = liczby[:5]
    if ys == yf:
        print(0)
        return
    filary = [liczby[5 + 4 * i:9 + 4 * i] for i in range(n)]
    pasy = []
    for os in (0, 1):
        filary.sort(key=lambda f: f[os])
        pas = None
        for f in filary:
            if pas is None or f[os] - f[2] > pas.do:
                pas = Pas(f[os] - f[2], f[os] + f[2])
                pas.os = os
                pasy.append(pas)
            pas.do = max(pas.do, f[os] + f[2])
            pas.filary.append(f)
            f.append(len(pasy) - 1)
    kolejka = [(0, i) for i, p in enumerate(pasy) if p.os == 1 and p.od <= ys <= p.do]
    while kolejka:
        koszt, i = heapq.heappop(kolejka)
        pas = pasy[i]
        if pas.gotowy:
            continue
        pas.gotowy = True
        if pas.od <= (xf, yf)[pas.os] <= pas.do:
            print(koszt)
            return
        for f in pas.filary:
            heapq.heappush(kolejka, (koszt + f[3], f[5 - pas.os]))
    print(-1)


if __name__ == "__main__":
    main()
