// Numbers that are too large for a program, or below zero.

import { MAX_VALUE } from "../../core/limits.js";
import { both, excerpt } from "../../core/wording.js";
import { negative } from "../../mistakes/negative.js";
import { overflow, SMALL_COORDINATES, withSmallCosts } from "../../mistakes/overflow.js";
import { AXES, bandsOf, extentOf, mapped, stretched } from "../../task/rooms/changes.js";
import { twinsOf } from "../../task/rooms/controls.js";
import { findingOf } from "../finding.js";
import type { Detector, Found } from "../observations.js";
import { type Pair, reportOf } from "../proof.js";
import type { Subject } from "../subject.js";
import { isBroken, type Trial } from "../trial.js";

/** The same room passes with smaller numbers. */
export const detectOverflow: Detector = async ({ subject, failures }) => {
  const {
    kind,
    trials: [failing],
    passing: twin,
  } = await failures();
  if (!failing) return undefined;
  // A cell or a step for each coordinate fails here too, as does a mistake about signs. Both would also fail at a million.
  if (kind === "coordinates" && twin && !isBroken(failing))
    return overflowOf(
      subject,
      await subject.pair(failing, [{ room: stretched(twin.room, -1e6, 1e6), fact: SMALL_COORDINATES }]),
    );
  const mayBeCosts = kind === "costs" || (kind === "tests" && Number(failing.outcome.expected) >= MAX_VALUE);
  if (!mayBeCosts || !looksWrapped(failing)) return undefined;
  return overflowOf(subject, await subject.pair(failing, withSmallCosts(failing.room)));
};

/** Some overflows need large radii too, which stretching a small room does not give. */
export const detectLargeCoordinates: Detector = async ({ subject, smallest }) => {
  const [failing] = await smallest();
  if (!failing || isBroken(failing) || !/\d{9}/.test(failing.input)) return undefined;
  const small = (value: number): number => (Math.abs(value) < 1e6 ? value : Math.round(value / 1e6));
  const room = mapped(failing.room, ({ x, y, radius }) => ({ x: small(x), y: small(y), radius: small(radius) }));
  const isSameRoom = AXES.every((axis) => bandsOf(failing.room, axis).join(";") === bandsOf(room, axis).join(";"));
  return isSameRoom ? overflowOf(subject, await subject.pair(failing, [{ room, fact: SMALL_COORDINATES }])) : undefined;
};

function overflowOf({ program }: Subject, pair: Pair<Trial> | undefined): Found | undefined {
  return pair && findingOf(overflow, pair, { advice: program.hints?.[overflow.code]?.()?.advice });
}

/** A wrapped sum or a small infinity is below the answer. A higher result has another cause, unless it is rounded. */
function looksWrapped({ answer, outcome, pillars }: Trial): boolean {
  // A wrapped sum looks like an improvement every time, so the search may never end.
  if (answer === undefined) return outcome.wasStopped && pillars < 100;
  const expected = Number(outcome.expected);
  const isRounded = answer === Math.fround(answer) && Math.abs(answer - expected) < expected / 1000;
  return isRounded || answer < expected || expected < 0;
}

/** Both axes move alike, so that a program that mixes up x and y still fails. */
export const detectNegative: Detector = async ({ subject, failures, smallest }) => {
  const { kind, trials } = await failures();
  const [failing] = kind === "tests" ? await smallest() : trials;
  if (!failing || AXES.every((axis) => extentOf(failing.room, axis).low > 0)) return undefined;
  const pair = await subject.pair(failing, twinsOf(failing.room, negative.controls ?? []));
  return pair && findingOf(negative, pair);
};

/** An overflow can be harmless, so what the tools say of one counts only if they report no other fault. */
export const detectReportedOverflow: Detector = async ({ subject, inspection }) => {
  const { source } = subject.program;
  const { symptoms, warnings, sample } = await inspection();
  const index = symptoms.findIndex((each) => each.overflow);
  if (index >= 0) {
    const { operation = "", type = "", line } = symptoms[index].overflow ?? {};
    return findingOf(overflow, reportOf("checks", sample[index]), {
      message: both(
        `${excerpt(operation, 80)} does not fit in the type ${excerpt(type)}.`,
        `Wynik działania ${excerpt(operation, 80)} nie mieści się w typie ${excerpt(type)}.`,
      ),
      advice: both(
        "Use a wider type, and do not add to an “infinity” that is already the type's greatest value.",
        "Użyj większego typu i nie dodawaj niczego do „nieskończoności”, która jest już największą wartością typu.",
      ),
      source,
      line,
    });
  }
  const lost = warnings.find(({ about }) => about === "lost-number");
  return lost && findingOf(overflow, reportOf("compiler", sample[0]), { message: lost.fact, source, line: lost.line });
};
