import { MAX_VALUE } from "../core/limits.js";
import { both, excerpt, type Wording } from "../core/wording.js";
import { farAway } from "../diagnosis/aim.js";
import { findingOf } from "../diagnosis/finding.js";
import type { Detector } from "../diagnosis/observations.js";
import type { Subject } from "../diagnosis/subject.js";
import { linesIn } from "../diagnosis/tool-output.js";
import { isBroken, isRight, type Trial } from "../diagnosis/trial.js";
import { AXES, bandsOf, costsTimes, mapped } from "../task/rooms/changes.js";
import { type Mistake, sample } from "./mistake.js";

export const overflow: Mistake = {
  code: "overflow",
  title: both("numbers too large", "za duże liczby"),
  message: both("Your program goes wrong when the numbers are large.", "Twój program myli się, gdy liczby są duże."),
  advice: both(
    "An answer can reach 10^14, and the ends of intervals ±2·10^9. Check that your types hold that (int ends at about 2·10^9), and that your “infinity” is larger still.",
    "Wynik może sięgać 10^14, a końce przedziałów ±2·10^9. Sprawdź, czy takie liczby mieszczą się w twoich typach (int kończy się na około 2·10^9) i czy twoja „nieskończoność” jest jeszcze większa.",
  ),
  samples: [
    sample(
      "filb14",
      "ends are compared by a difference, which overflows 32 bits",
      ["low < other.low", "int(unsigned(low) - unsigned(other.low)) < 0"],
      ["sort(intervals", "stable_sort(intervals"],
    ),
    sample("filb15", "the answer is printed in 32 bits", ['printf("%lld\\n", paid)', 'printf("%d\\n", int(paid))']),
    sample("filb18_small_infinity", "infinity is 10^14, which is itself an answer", [
      "1000000000000000000LL",
      "100000000000000LL",
    ]),
  ],
};

const SMALL_COSTS = both(
  "It is right on the same room with smaller costs.",
  "Dla tego samego pokoju z mniejszymi kosztami odpowiada dobrze.",
);
const SMALL_COORDINATES = both(
  "It is right on the same room drawn smaller.",
  "Dla tego samego pokoju w mniejszej skali odpowiada dobrze.",
);
const IN_PYTHON = both(
  "An answer can reach 10^14, and the ends of intervals ±2·10^9. Check that your “infinity” and your starting values lie beyond that.",
  "Wynik może sięgać 10^14, a końce przedziałów ±2·10^9. Sprawdź, czy twoja „nieskończoność” i wartości początkowe wykraczają poza te liczby.",
);

/** The same room passes with smaller numbers. */
export const detectOverflow: Detector = async ({ subject, failures }) => {
  const {
    kind,
    trials: [failing],
    passing: twin,
  } = await failures();
  if (!failing) return undefined;
  const advice = adviceFor(subject);
  // A cell or a step for each coordinate fails here too, but is no overflow. It would also fail at a million.
  if (kind === "coordinates" && twin && !isBroken(failing) && isRight(await subject.try(farAway(twin.room))))
    return findingOf(overflow, { facts: [SMALL_COORDINATES], advice, failing, passing: twin });
  const mayBeCosts = kind === "costs" || (kind === "tests" && Number(failing.outcome.expected) >= MAX_VALUE);
  if (!mayBeCosts || !looksWrapped(failing)) return undefined;
  const passing = twin ?? (await subject.try(costsTimes(failing.room, 1e-6)));
  return isRight(passing) ? findingOf(overflow, { facts: [SMALL_COSTS], advice, failing, passing }) : undefined;
};

/** Some overflows need large radii too, which stretching a small room does not give. */
export const detectLargeCoordinates: Detector = async ({ subject, smallest }) => {
  const [failing] = await smallest();
  if (!failing || isBroken(failing) || !/\d{9}/.test(failing.input)) return undefined;
  const small = (value: number): number => (Math.abs(value) < 1e6 ? value : Math.round(value / 1e6));
  const passing = await subject.try(
    mapped(failing.room, ({ x, y, radius }) => ({ x: small(x), y: small(y), radius: small(radius) })),
  );
  const isSameRoom = AXES.every(
    (axis) => bandsOf(failing.room, axis).join(";") === bandsOf(passing.room, axis).join(";"),
  );
  return isSameRoom && isRight(passing)
    ? findingOf(overflow, { facts: [SMALL_COORDINATES], advice: adviceFor(subject), failing, passing })
    : undefined;
};

function adviceFor({ program }: Subject): Wording | undefined {
  return program.source?.language === "Python" ? IN_PYTHON : undefined;
}

/** A wrapped sum or a small infinity is below the answer. A higher result has another cause, unless it is rounded. */
function looksWrapped({ answer, outcome, pillars }: Trial): boolean {
  // A wrapped sum looks like an improvement every time, so the search may never end.
  if (answer === undefined) return outcome.wasStopped && pillars < 100;
  const expected = Number(outcome.expected);
  const isRounded = answer === Math.fround(answer) && Math.abs(answer - expected) < expected / 1000;
  return isRounded || answer < expected || expected < 0;
}

/** An overflow can be harmless, so what the tools say of one counts only if they report no other fault. */
export const detectReportedOverflow: Detector = async ({
  subject: {
    program: { source },
  },
  inspection,
}) => {
  const { reruns, warnings, sample } = await inspection();
  for (const [index, { execution }] of reruns.entries()) {
    const [report, sum, type] =
      /^.*signed integer overflow: (.*) cannot be represented in type '(.*)'/m.exec(execution.stderr) ?? [];
    if (!report) continue;
    return findingOf(overflow, {
      message: both(
        `${excerpt(sum, 80)} does not fit in the type ${excerpt(type)}.`,
        `Wynik działania ${excerpt(sum, 80)} nie mieści się w typie ${excerpt(type)}.`,
      ),
      advice: both(
        "Use a wider type, and do not add to an “infinity” that is already the type's greatest value.",
        "Użyj większego typu i nie dodawaj niczego do „nieskończoności”, która jest już największą wartością typu.",
      ),
      source,
      line: linesIn(report, source)[0],
      failing: sample[index],
    });
  }
  const lost = warnings.find(({ text, line }) => line && lostConstant(text));
  return lost && findingOf(overflow, { message: lostConstant(lost.text), source, line: lost.line, failing: sample[0] });
};

/** A constant that is clamped to the type's maximum still works as an infinity, so only 0 or less counts. */
function lostConstant(warning: string): Wording | undefined {
  if (/left shift count >= width|shift count >= width.*-Wshift-count-overflow/.test(warning))
    return both(
      "The shift in this line goes past the size of its type.",
      "Przesunięcie w tym wierszu wychodzi poza rozmiar swojego typu.",
    );
  const [, meant, kept] = /changes value from \D(\d{10,})\D to \D(0|-\d+)\D \[-Woverflow\]/.exec(warning) ?? [];
  if (!meant) return undefined;
  return both(
    `The number ${meant} does not fit its type, and becomes ${kept}.`,
    `Liczba ${meant} nie mieści się w swoim typie i zamienia się w ${kept}.`,
  );
}
