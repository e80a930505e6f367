import gc
import sys
from collections import deque

# en: Python's tidying of memory would only waste time here.
# pl: Sprzątanie pamięci przez Pythona tylko zabierałoby tu czas.
gc.disable()


# en: The sweep along one axis. Gives each pillar's band number,
# en: counting from first.
# pl: Zamiatanie jednej osi. Zwraca numer pasma każdego filaru;
# pl: numery zaczynają się od first.
def find_bands(centre, r, first):
    count = len(centre)
    low = [centre[i] - r[i] for i in range(count)]
    high = [centre[i] + r[i] for i in range(count)]
    band = [0] * count
    number = first - 1
    # en: reach: where the current band ends so far.
    # pl: reach: dokąd na razie sięga bieżące pasmo.
    reach = -3 * 10**9
    # en: The pillars, sorted by the starts of their intervals.
    # pl: Filary posortowane według początków przedziałów.
    for i in sorted(range(count), key=lambda i: low[i]):
        # en: A gap, so a new band begins.
        # pl: Przerwa, więc zaczyna się nowe pasmo.
        if low[i] > reach:
            number += 1
        if high[i] > reach:
            reach = high[i]
        band[i] = number
    return band


def solve():
    n, xs, ys, xf, yf = map(int, sys.stdin.readline().split())
    x, y, r, c = [0] * n, [0] * n, [0] * n, [0] * n
    for i in range(n):
        x[i], y[i], r[i], c[i] = map(int, sys.stdin.readline().split())
    # en: The source and the target go at the end, as points with r = 0.
    # pl: Źródło i cel dopisujemy na końcu jako punkty z r = 0.
    source, target = n, n + 1
    x += [xs, xf]
    y += [ys, yf]
    r += [0, 0]
    row = find_bands(y, r, 0)
    column = find_bands(x, r, max(row) + 1)
    band_count = max(column) + 1

    # en: members[a]: the pillars that stand in band a.
    # pl: members[a]: filary, które stoją w paśmie a.
    members = [[] for a in range(band_count)]
    for i in range(n):
        members[row[i]].append(i)
        members[column[i]].append(i)

    # en: BFS from the source's horizontal band. lit[a]: is band a lit?
    # pl: BFS od poziomego pasma źródła. lit[a]: czy pasmo a świeci?
    lit = [False] * band_count
    lit[row[source]] = True
    waiting = deque([row[source]])
    while waiting:
        a = waiting.popleft()
        for i in members[a]:
            # en: Pillar i leads to its other band, b.
            # pl: Filar i prowadzi do swojego drugiego pasma, b.
            b = column[i] if row[i] == a else row[i]
            if not lit[b]:
                lit[b] = True
                waiting.append(b)
    return 0 if lit[row[target]] or lit[column[target]] else -1


print(solve())
