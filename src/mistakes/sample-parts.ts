// Places in programs/fil.cpp, and changes to it, that several sample programs share.
import type { Replacement } from "./mistake.js";

export const FINISH = "band == row[target] || band == column[target]";
export const NEW_BAND = "intervals[i].low > reach";
export const HEAP = "priority_queue<Entry, vector<Entry>, greater<Entry>> heap;";
export const START = "    best[row[source]] = 0;\n";
export const SKIP_STALE = "        if (paid > best[band]) continue;\n";

/** A search that corrects its costs knows the answer only when its queue is empty. */
export const ANSWER_AT_THE_END: Replacement[] = [
  [`        if (${FINISH}) {\n            printf("%lld\\n", paid);\n            return 0;\n        }\n`, ""],
  [
    '    printf("-1\\n");',
    '    Cost answer = min(best[row[target]], best[column[target]]);\n    printf("%lld\\n", answer == UNREACHED ? -1 : answer);',
  ],
];

export function reachOfLast(count: string): Replacement {
  return [
    `        if (i == 0 || ${NEW_BAND}) {`,
    `        for (int j = i - 1; j >= 0 && j >= i - ${count}; j--) {
            reach = j == i - 1 ? intervals[j].high : max(reach, intervals[j].high);
        }
        if (i == 0 || ${NEW_BAND}) {`,
  ];
}
