import sys
from collections import deque


# en: In Python, loops run faster inside a function.
# pl: W Pythonie pętle działają szybciej wewnątrz funkcji.
def solve():
    n, xs, ys, xf, yf = map(int, sys.stdin.readline().split())
    # en: The source may light the target by itself.
    # pl: Źródło może oświetlić cel samo.
    if yf == ys:
        return 0

    # en: waiting: lit pillars, to be checked. dark: not reached by light yet.
    # pl: waiting: oświetlone filary do sprawdzenia. dark: jeszcze ciemne.
    waiting = deque()
    dark = []
    for i in range(n):
        x, y, r, c = map(int, sys.stdin.readline().split())
        if abs(y - ys) <= r:
            waiting.append((x, y, r))
        else:
            dark.append((x, y, r))

    while waiting:
        x, y, r = waiting.popleft()
        # en: This pillar shines both ways. Does it reach the target?
        # pl: Ten filar świeci w poziomie i w pionie. Czy sięga celu?
        if abs(y - yf) <= r or abs(x - xf) <= r:
            return 0
        # en: Which dark pillars does it hit?
        # pl: W które ciemne filary trafia?
        still_dark = []
        for pillar in dark:
            x2, y2, r2 = pillar
            reach = r + r2
            if abs(y - y2) <= reach or abs(x - x2) <= reach:
                waiting.append(pillar)
            else:
                still_dark.append(pillar)
        dark = still_dark
    return -1


print(solve())
