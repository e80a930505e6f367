// From an explanation to findings, each with the simplest pair of rooms on which the program itself confirms it.
import { describeRoom, type RoomDescription } from "../../core/room.js";
import { type Scope, type Variant, variantsWithin } from "../mistakes/catalogue.js";
import { predict } from "../mistakes/predict.js";
import { RULE_MISTAKES } from "../mistakes/rule-mistakes.js";
import { describeSpot, simplest, twinsOf } from "../mistakes/twins.js";
import { heedsRadii } from "./aim.js";
import { findByCure, notCheapest } from "./cures.js";
import { explain, quirksOf } from "./explain.js";
import { type Finding, findingOf } from "./finding.js";
import { isRight, type Subject, type Trial } from "./subject.js";

const MOST_TWINS_TRIED = 4;

/** Undefined if the wrong answers fit nothing in the catalogue. */
export async function findRuleMistakes(
  subject: Subject,
  trials: Trial[],
  scope: Scope,
): Promise<Finding[] | undefined> {
  if (trials.some(({ answer }) => answer === undefined)) return undefined;
  const seen = trials.map((trial) => ({ trial, room: describeRoom(trial.room), answer: trial.answer as number }));
  // To a program that knows only points, "touching" would be another name for every way of losing light.
  const knowsWidths = scope !== "neither" || (await heedsRadii(subject));
  const explanation = explain(
    seen,
    scope,
    variantsWithin(scope).filter(({ code }) => knowsWidths || code !== "touching"),
  );
  if (!explanation) return undefined;
  const { variants, findsDearerPlans } = explanation;
  const quirks = quirksOf(variants);
  // A cure is better evidence than a near fit: half of a small radius looks much like a missed touch.
  const isNear = !findsDearerPlans && seen.some(({ room, answer }) => answer !== predict(room, quirks));
  const cured =
    isNear &&
    (await findByCure(
      subject,
      trials.filter((trial) => !isRight(trial)),
    ));
  if (cured) return [cured];
  const findings = variants.map((variant) => {
    const others = quirksOf(variants.filter((other) => other !== variant));
    const shows = (room: RoomDescription): boolean => predict(room, quirks) !== predict(room, others);
    // With the target on the source's line, a room would seem to be about that.
    const showsAlone = (room: RoomDescription): boolean =>
      shows(room) &&
      predict(room, others) === predict(room) &&
      (variant.code !== "touching" || room.source.y !== room.target.y);
    const proofs = seen.filter(
      ({ room, answer, trial }) => shows(room) && answer === predict(room, quirks) && !isRight(trial),
    );
    const { trial } =
      proofs.find(({ room }) => showsAlone(room)) ?? proofs[0] ?? seen.filter((each) => !isRight(each.trial))[0];
    return illustrate(subject, variant, trial, showsAlone, (room) => predict(room, quirks));
  });
  const dearer = findsDearerPlans && seen.find(({ room, answer }) => answer !== predict(room, quirks));
  const all = [...(await Promise.all(findings)), ...(dearer ? [notCheapest(dearer.trial)] : [])];
  // Between points all light only touches, so a program that lights nothing would fit too.
  if (scope === "neither" && all.some(({ code, passing }) => code === "touching" && !passing)) return undefined;
  // A search that settles for the first way also settles for the first of several pillars: that is one mistake.
  return all.some(({ code }) => code === "not-cheapest") ? all.filter(({ code }) => code !== "parallel") : all;
}

async function illustrate(
  subject: Subject,
  { code }: Variant,
  known: Trial,
  shows: (room: RoomDescription) => boolean,
  foretell: (room: RoomDescription) => number,
): Promise<Finding> {
  const plainest = simplest(describeRoom(known.room), shows);
  const retried = await subject.try(plainest);
  const failing = !isRight(retried) && retried.answer === foretell(plainest) ? retried : known;
  if (code === "not-cheapest") return notCheapest(failing);
  const room = describeRoom(failing.room);
  const truth = predict(room);
  let tried = 0;
  for (const { twin, spot } of twinsOf(room, RULE_MISTAKES[code].twinsDifferIn)) {
    if (foretell(twin) !== truth || predict(twin) !== truth) continue;
    const passing = await subject.try(twin);
    if (isRight(passing)) return findingOf(code, { facts: [describeSpot(spot)], failing, passing });
    if (++tried === MOST_TWINS_TRIED) break;
  }
  return findingOf(code, { failing });
}
