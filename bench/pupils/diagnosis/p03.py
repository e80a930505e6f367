import sys
import heapq


def make_groups(segments, first_id):
    segments.sort()
    group = [0] * len(segments)
    current = first_id - 1
    end = -10**18
    for left, right, idx in segments:
        if left > end:
            current += 1
            end = right
        elif right > end:
            end = right
        group[idx] = current
    return group, current + 1


def main():
    data = list(map(int, sys.stdin.read().split()))
    n, xs, ys, xf, yf = data[:5]
    X = data[5::4]
    Y = data[6::4]
    R = data[7::4]
    C = data[8::4]
    rows = [(Y[i] - R[i], Y[i] + R[i], i) for i in range(n)]
    cols = [(X[i] - R[i], X[i] + R[i], i) for i in range(n)]
    rows.append((ys, ys, n))
    rows.append((yf, yf, n + 1))
    cols.append((xf, xf, n))
    gr, cnt = make_groups(rows, 0)
    gc, cnt = make_groups(cols, cnt)

    graph = [[] for _ in range(cnt)]
    for i in range(n):
        graph[gr[i]].append((gc[i], C[i]))
        graph[gc[i]].append((gr[i], C[i]))

    done = [False] * cnt
    heap = [(0, gr[n])]
    while heap:
        d, v = heapq.heappop(heap)
        if done[v]:
            continue
        done[v] = True
        if v == gr[n + 1] or v == gc[n]:
            print(d)
            return
        for u, cost in graph[v]:
            if not done[u]:
                heap.append((d + cost, u))
    print(-1)


main()
