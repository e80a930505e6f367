// Magiczne filary in C: merge each axis into bands, then run Dijkstra over them. O(N log N).
#include <stdio.h>
#include <stdlib.h>

#define ITEMS 100002  // The pillars, the source and the target.

typedef struct {
    long long key;
    int item;
} Entry;

int centre[2][ITEMS], radius[ITEMS], cost[ITEMS], bandCount;
// Beam 2i is the horizontal one of item i, and beam 2i + 1 its vertical one. Each band lists its beams.
int bandOf[2 * ITEMS], firstBeam[2 * ITEMS], nextBeam[2 * ITEMS];
char isDone[2 * ITEMS];
Entry starts[ITEMS], heap[2 * ITEMS];
int heapSize;

int byKey(const void *a, const void *b) {
    long long difference = ((const Entry *)a)->key - ((const Entry *)b)->key;
    return (difference > 0) - (difference < 0);
}

void mergeIntoBands(int axis, int count) {
    for (int i = 0; i < count; i++) starts[i] = (Entry){centre[axis][i] - radius[i], i};
    qsort(starts, count, sizeof(Entry), byKey);
    long long reach = -3000000000LL;
    for (int k = 0; k < count; k++) {
        int i = starts[k].item, beam = 2 * i + axis;
        if (starts[k].key > reach) firstBeam[bandCount++] = -1;
        if (centre[axis][i] + radius[i] > reach) reach = centre[axis][i] + radius[i];
        bandOf[beam] = bandCount - 1;
        nextBeam[beam] = firstBeam[bandCount - 1];
        firstBeam[bandCount - 1] = beam;
    }
}

void push(Entry entry) {
    int at = heapSize++;
    for (; at > 0 && heap[(at - 1) / 2].key > entry.key; at = (at - 1) / 2) heap[at] = heap[(at - 1) / 2];
    heap[at] = entry;
}

Entry pop(void) {
    Entry least = heap[0], last = heap[--heapSize];
    int at = 0;
    for (int child = 1; child < heapSize; at = child, child = 2 * at + 1) {
        if (child + 1 < heapSize && heap[child + 1].key < heap[child].key) child++;
        if (heap[child].key >= last.key) break;
        heap[at] = heap[child];
    }
    heap[at] = last;
    return least;
}

int main(void) {
    int n, *y = centre[0], *x = centre[1];
    scanf("%d", &n);
    const int source = n, target = n + 1;
    scanf("%d %d %d %d", &x[source], &y[source], &x[target], &y[target]);
    for (int i = 0; i < n; i++) scanf("%d %d %d %d", &x[i], &y[i], &radius[i], &cost[i]);
    for (int axis = 0; axis < 2; axis++) mergeIntoBands(axis, n + 2);

    for (push((Entry){0, bandOf[2 * source]}); heapSize > 0;) {
        Entry paid = pop();
        if (paid.item == bandOf[2 * target] || paid.item == bandOf[2 * target + 1]) {
            printf("%lld\n", paid.key);
            return 0;
        }
        if (isDone[paid.item]) continue;
        isDone[paid.item] = 1;
        for (int beam = firstBeam[paid.item]; beam >= 0; beam = nextBeam[beam]) {
            if (beam < 2 * n && !isDone[bandOf[beam ^ 1]]) push((Entry){paid.key + cost[beam / 2], bandOf[beam ^ 1]});
        }
    }
    printf("-1\n");
}
