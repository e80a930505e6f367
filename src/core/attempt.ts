import { UserError } from "./errors.js";
import { spreadLight } from "./light.js";
import type { Room } from "./room.js";
import { findPlan } from "./solve.js";
import { type Bands, findBands } from "./solver/bands.js";
import { both, counted, excerpt, PILLARS, type Wording } from "./wording.js";

/** The result of someone's own choice of upgrades. */
export interface Attempt {
  /** Whether it lights the target. */
  lit: boolean;
  cost: number;
  /** The least cost that lights the target, or −1. */
  best: number;
}

const BEST = both("That is the best possible.", "Taniej się nie da.");

/** A pillar that is listed twice counts once. O(N log N). */
export function tryUpgrades(room: Room, upgrades: Iterable<number>, bands: Bands = findBands(room)): Attempt {
  const chosen = new Set(upgrades);
  let cost = 0;
  for (const number of chosen) {
    if (!Number.isInteger(number) || number < 1 || number > room.count) {
      const [shown, size] = [excerpt(String(number)), counted(room.count, PILLARS)];
      throw new UserError(
        both(`there is no pillar ${shown}: the room has ${size.en}`, `nie ma filaru ${shown}: pokój ma ${size.pl}`),
      );
    }
    cost += room.cost[number - 1];
  }
  return { lit: spreadLight(room, bands, chosen).isTargetLit, cost, best: findPlan(room, bands)?.cost ?? -1 };
}

export function describeAttempt({ lit, cost }: Attempt): Wording {
  return lit
    ? both(`The target is lit. Your cost: ${cost}.`, `Cel jest oświetlony. Twój koszt: ${cost}.`)
    : both(`The target stays dark. Your cost: ${cost}.`, `Cel nie jest oświetlony. Twój koszt: ${cost}.`);
}

/** Whether a plan that lights the target is the cheapest, without a word on the least cost. */
export function judgeAttempt({ lit, cost, best }: Attempt): Wording | undefined {
  if (!lit) return undefined;
  return cost === best ? BEST : both("It can be done for less.", "Da się taniej.");
}

export function compareWithBest({ lit, cost, best }: Attempt): Wording {
  if (best < 0)
    return both(
      "No choice of upgrades lights it: the answer is -1.",
      "Żadne ulepszenia nie oświetlą celu: odpowiedź to -1.",
    );
  if (!lit)
    return both(
      `It can be lit, and the best plan costs ${best}.`,
      `Cel da się oświetlić, a najlepszy plan kosztuje ${best}.`,
    );
  if (cost === best) return BEST;
  return both(
    `The best plan costs ${best}, which is ${cost - best} less.`,
    `Najlepszy plan kosztuje ${best}, czyli o ${cost - best} mniej.`,
  );
}
