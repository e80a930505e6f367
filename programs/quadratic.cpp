// Dijkstra over the 2N beams, testing each beam against every pillar. O(N^2).
#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <vector>
using namespace std;

const long long UNREACHED = 1000000000000000000LL;

int main() {
    int n;
    long long sourceX, sourceY, target[2];
    scanf("%d %lld %lld %lld %lld", &n, &sourceX, &sourceY, &target[1], &target[0]);
    // Beam 2i is pillar i's horizontal one, centred on its Y; beam 2i + 1 is its vertical one, centred on its X.
    vector<long long> centre(2 * n), radius(n), cost(n), best(2 * n, UNREACHED);
    for (int i = 0; i < n; i++) {
        scanf("%lld %lld %lld %lld", &centre[2 * i + 1], &centre[2 * i], &radius[i], &cost[i]);
        if (llabs(centre[2 * i] - sourceY) <= radius[i]) best[2 * i] = 0;
    }

    long long answer = target[0] == sourceY ? 0 : UNREACHED;
    vector<char> settled(2 * n);
    while (true) {
        int beam = -1;
        for (int other = 0; other < 2 * n; other++) {
            if (!settled[other] && (beam < 0 || best[other] < best[beam])) beam = other;
        }
        if (beam < 0 || best[beam] == UNREACHED) break;
        settled[beam] = true;
        int pillar = beam / 2;
        if (llabs(centre[beam] - target[beam % 2]) <= radius[pillar]) answer = min(answer, best[beam]);
        best[beam ^ 1] = min(best[beam ^ 1], best[beam] + cost[pillar]);
        for (int other = beam % 2; other < 2 * n; other += 2) {
            bool isHit = llabs(centre[beam] - centre[other]) <= radius[pillar] + radius[other / 2];
            if (isHit) best[other] = min(best[other], best[beam]);
        }
    }
    printf("%lld\n", answer == UNREACHED ? -1 : answer);
}
