import sys
from collections import deque

# en: A line gets the next free number when it is first seen.
# pl: Prosta dostaje kolejny wolny numer, gdy widzimy ją pierwszy raz.
rows, columns = {}, {}


def number_of(known, coordinate):
    if coordinate not in known:
        known[coordinate] = len(rows) + len(columns)
    return known[coordinate]


def solve():
    n, xs, ys, xf, yf = map(int, sys.stdin.readline().split())
    # en: Two lines for each pillar, one for the source, two for the target.
    # pl: Po dwie proste na filar, jedna dla źródła i dwie dla celu.
    most_lines = 2 * n + 3
    # en: crossing[a]: the lines that cross line a at a pillar.
    # pl: crossing[a]: proste, które przecinają prostą a w jakimś filarze.
    crossing = [[] for a in range(most_lines)]
    for i in range(n):
        x, y, r, c = map(int, sys.stdin.readline().split())
        a, b = number_of(rows, y), number_of(columns, x)
        crossing[a].append(b)
        crossing[b].append(a)

    # en: BFS from the source's row. lit[a]: is line a lit?
    # pl: BFS od wiersza, w którym stoi źródło. lit[a]: czy prosta a świeci?
    start = number_of(rows, ys)
    lit = [False] * most_lines
    lit[start] = True
    waiting = deque([start])
    while waiting:
        a = waiting.popleft()
        for b in crossing[a]:
            if not lit[b]:
                lit[b] = True
                waiting.append(b)
    if lit[number_of(rows, yf)] or lit[number_of(columns, xf)]:
        return 0
    return -1


print(solve())
