import sys
from collections import deque


# en: Rows get the numbers 0 to 2000, and columns 2001 to 4001.
# pl: Wiersze dostają numery od 0 do 2000, a kolumny od 2001 do 4001.
def row(y):
    return y + 1000


def column(x):
    return x + 3001


n, xs, ys, xf, yf = map(int, sys.stdin.readline().split())
# en: crossing[a]: the lines that cross line a at a pillar.
# pl: crossing[a]: proste, które przecinają prostą a w jakimś filarze.
crossing = [[] for a in range(4002)]
for i in range(n):
    x, y, r, c = map(int, sys.stdin.readline().split())
    crossing[row(y)].append(column(x))
    crossing[column(x)].append(row(y))

# en: BFS from the source's row. lit[a]: is line a lit?
# pl: BFS od wiersza, w którym stoi źródło. lit[a]: czy prosta a świeci?
lit = [False] * 4002
lit[row(ys)] = True
waiting = deque([row(ys)])
while waiting:
    a = waiting.popleft()
    for b in crossing[a]:
        if not lit[b]:
            lit[b] = True
            waiting.append(b)

print(0 if lit[row(yf)] or lit[column(xf)] else -1)
