import sys, heapq
def rozwiaz():
    we = sys.stdin.buffer.read().split()
    n, _, ys, xf, yf = map(int, we[0:5])
    if ys == yf:
        return 0
    prom = list(map(int, we[7::4]))
    cena = list(map(int, we[8::4]))
    pasy = []   # jakie filary sa w pasie
    nr = []
    start = -1
    mety = []
    for os in (0, 1):
        sr = list(map(int, we[5+os::4]))
        lewe = [s-r for s, r in zip(sr, prom)]
        moj = [0]*n
        zasieg = -3000000000
        szukany = yf if os else xf
        for i in sorted(range(n), key=lewe.__getitem__):
            l = lewe[i]
            p = l+2*prom[i]
            if l > zasieg:
                pasy.append([])
            if p > zasieg:
                zasieg = p
            pasy[-1].append(i)
            moj[i] = len(pasy)-1
            if l <= szukany <= p: mety.append(moj[i])
            if os == 1 and l <= ys <= p: start = moj[i]
        nr.append(moj)
    if start < 0:
        return -1
    mety = set(mety)
    a, b = nr
    ile = [None]*len(pasy)
    kop = [(0, start)]
    while kop:
        k, v = heapq.heappop(kop)
        if ile[v] is not None: continue
        if v in mety: return k
        ile[v] = k
        for i in pasy[v]:
            drugi = a[i]+b[i]-v
            if ile[drugi] is None:
                heapq.heappush(kop, (k+cena[i], drugi))
    return -1
print(rozwiaz())
