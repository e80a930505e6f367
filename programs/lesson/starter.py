# en: Magiczne filary. This file only reads the input.
# pl: Magiczne filary. Ten plik tylko wczytuje dane.
import sys

n, xs, ys, xf, yf = map(int, sys.stdin.readline().split())
# en: Each pillar is (x, y, r, c): its centre, radius and cost.
# pl: Każdy filar to (x, y, r, c): środek, promień i koszt.
pillars = []
for i in range(n):
    x, y, r, c = map(int, sys.stdin.readline().split())
    pillars.append((x, y, r, c))

answer = -1
# en: Work out the answer here.
# pl: Tutaj oblicz odpowiedź.

print(answer)
