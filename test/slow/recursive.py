# Right, except that it first looks for the target with a recursive search.
import heapq
import sys

n, source_x, source_y, target_x, target_y, *numbers = map(int, sys.stdin.read().split())
radii = numbers[2::4] + [0, 0]
edges = []


def merge(centres):
    band_of, reach = [0] * (n + 2), None
    for i in sorted(range(n + 2), key=lambda i: centres[i] - radii[i]):
        if reach is None or centres[i] - radii[i] > reach:
            edges.append([])
            reach = centres[i]
        reach = max(reach, centres[i] + radii[i])
        band_of[i] = len(edges) - 1
    return band_of


def visit(band, seen):
    seen.add(band)
    for other, _ in edges[band]:
        if other not in seen:
            visit(other, seen)
    return seen


rows = merge(numbers[1::4] + [source_y, target_y])
columns = merge(numbers[0::4] + [source_x, target_x])
for row, column, cost in zip(rows, columns, numbers[3::4]):
    edges[row].append((column, cost))
    edges[column].append((row, cost))

goals = {rows[-1], columns[-1]}
heap = [(0, rows[-2])] if goals & visit(rows[-2], set()) else []
settled = set()
while heap and heap[0][1] not in goals:
    paid, band = heapq.heappop(heap)
    if band not in settled:
        settled.add(band)
        for other, cost in edges[band]:
            heapq.heappush(heap, (paid + cost, other))
print(heap[0][0] if heap else -1)
