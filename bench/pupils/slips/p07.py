import sys

def main():
    linie = sys.stdin.read().split("\n")
    n, xs, ys, xf, yf = linie[0].split()
    po_x = {}
    po_y = {}
    for i in range(1, int(n) + 1):
        x, y, r, c = linie[i].split()
        if x not in po_x:
            po_x[x] = []
        if y not in po_y:
            po_y[y] = []
        po_x[x].append(y)
        po_y[y].append(x)
    dobre_x = set()
    dobre_y = {ys}
    stos = [ys]
    while len(stos) > 0:
        y = stos.pop()
        for x in po_y[y]:
            if x in dobre_x:
                continue
            dobre_x.add(x)
            for y2 in po_x[x]:
                if y2 not in dobre_y:
                    dobre_y.add(y2)
                    stos.append(y2)
    if xf in dobre_x or yf in dobre_y:
        print(0)
    else:
        print(-1)

main()
