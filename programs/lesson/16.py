import sys
from collections import deque

n, xs, ys, xf, yf = map(int, sys.stdin.readline().split())
pillars = []
for i in range(n):
    x, y, r, c = map(int, sys.stdin.readline().split())
    pillars.append((x, y, r))

# en: lit[i]: has light reached pillar i? The source starts it.
# pl: lit[i]: czy światło dotarło do filaru i? Zaczyna źródło.
lit = [False] * n
waiting = deque()
for i in range(n):
    x, y, r = pillars[i]
    if abs(y - ys) <= r:
        lit[i] = True
        waiting.append(i)

# en: The source may light the target by itself.
# pl: Źródło może oświetlić cel samo.
found = yf == ys
while waiting:
    x, y, r = pillars[waiting.popleft()]
    # en: This pillar shines both ways. Does it reach the target?
    # pl: Ten filar świeci w poziomie i w pionie. Czy sięga celu?
    if abs(y - yf) <= r or abs(x - xf) <= r:
        found = True
    # en: Which dark pillars does it hit?
    # pl: W które ciemne filary trafia?
    for j in range(n):
        if not lit[j]:
            x2, y2, r2 = pillars[j]
            if abs(y - y2) <= r + r2 or abs(x - x2) <= r + r2:
                lit[j] = True
                waiting.append(j)

print(0 if found else -1)
