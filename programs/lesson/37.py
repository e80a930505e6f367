import sys

# en: More than any answer: it stands for "no way is known".
# pl: Więcej niż każda odpowiedź. Oznacza: nie znamy żadnej drogi.
NEVER = 10**18


def solve():
    n, xs, ys, xf, yf = map(int, sys.stdin.readline().split())
    if yf == ys:
        return 0
    # en: Pillar i has beam 2i (horizontal) and beam 2i + 1 (vertical).
    # pl: Filar i ma wiązkę 2i (poziomą) oraz wiązkę 2i + 1 (pionową).
    # en: Beam a lights the y, or the x, from low[a] to high[a].
    # pl: Wiązka a oświetla y (albo x) od low[a] do high[a].
    low, high, cost = [], [], []
    for i in range(n):
        x, y, r, c = map(int, sys.stdin.readline().split())
        low += [y - r, x - r]
        high += [y + r, x + r]
        cost.append(c)
    target = [yf, xf]

    # en: price[a]: the lowest known price of beam a.
    # pl: price[a]: najniższa znana cena wiązki a.
    price = [NEVER] * (2 * n)
    for a in range(0, 2 * n, 2):
        if low[a] <= ys <= high[a]:
            price[a] = 0

    waiting = list(range(2 * n))
    while waiting:
        # en: Take the cheapest beam that is not done yet.
        # pl: Weź najtańszą wiązkę, która nie jest jeszcze gotowa.
        a = min(waiting, key=price.__getitem__)
        paid = price[a]
        if paid == NEVER:
            break
        waiting.remove(a)
        # en: Its pillar i, and its direction d: 0 horizontal, 1 vertical.
        # pl: Jej filar i oraz kierunek d: 0 to poziom, 1 to pion.
        i, d = a // 2, a % 2
        if low[a] <= target[d] <= high[a]:
            return paid
        # en: Going straight on is free.
        # pl: Na wprost światło idzie za darmo.
        for b in range(d, 2 * n, 2):
            if price[b] > paid and low[b] <= high[a] and low[a] <= high[b]:
                price[b] = paid
        # en: A turn costs cost[i].
        # pl: Skręt kosztuje cost[i].
        turned = 2 * i + 1 - d
        price[turned] = min(price[turned], paid + cost[i])
    return -1


print(solve())
