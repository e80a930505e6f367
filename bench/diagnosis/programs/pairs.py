# For N <= 1000: a heap of beams, each tried on the pillars that are still dark in its direction.
import heapq


def solve():
    n, sx, sy, tx, ty = map(int, input().split())
    pillars = [tuple(map(int, input().split())) for _ in range(n)]
    target = (tx, ty)
    dark = [set(range(n)), set(range(n))]
    heap = [(0, 1, sy, 0)]
    while heap:
        cost, axis, centre, width = heapq.heappop(heap)
        if abs(target[axis] - centre) <= width:
            return cost
        hit = [i for i in dark[axis] if abs(pillars[i][axis] - centre) <= width + pillars[i][2]]
        for i in hit:
            dark[axis].remove(i)
            p = pillars[i]
            heapq.heappush(heap, (cost, axis, p[axis], p[2]))
            heapq.heappush(heap, (cost + p[3], 1 - axis, p[1 - axis], p[2]))
    return -1


print(solve())
