// How Find my mistake ends.

import type { JSX } from "preact";
import { createRoom } from "../../core/room.js";
import { findPlan } from "../../core/solve.js";
import { excerpt, listed } from "../../core/wording.js";
import { formatRoom } from "../../input/format.js";
import type { Answered, Conclusion } from "../../lesson/quiz/endings.js";
import type { Twin } from "../../task/rooms/controls.js";
import type { Scope } from "../../task/rooms/scope.js";
import { RoomFigure } from "../figure.js";
import { openInWorkshop } from "../navigation.js";
import { inLanguage, language, say } from "../settings.js";
import { LargeTests } from "./large-tests.js";
import { isFree, ringsAround } from "./overlays.js";
import { Prose, TextBox } from "./text.js";

// Unlike every colour of light, in both themes.
const SPOT_COLOUR = "#ee2233";

// Where to look when no twin points at the spot. Otherwise it is the cheapest plan, which the picture shows.
const SPOTS: Record<string, Twin["spot"]> = {
  "source-vertical": "source",
  "source-line": "target",
  "target-direction": "target",
  "minus-one": "target",
};

export function ConclusionView({ finding }: { finding: Conclusion }): JSX.Element {
  const {
    code,
    title,
    message,
    advice,
    proofs: [proof],
    scope,
  } = finding;
  const changed = proof.by === "pair" ? proof.spot : undefined;
  const spot = changed ?? SPOTS[code];
  const isNamed = code !== "unknown" && code !== "partial";
  return (
    <>
      <section class="card finding" data-code={code} data-check={finding.check}>
        <h3>
          {say("Your program ", "Twój program ")}
          {inLanguage(title)}
        </h3>
        <p>{inLanguage(message)}</p>
        <p>{inLanguage(advice)}</p>
      </section>
      {changed && (
        <p>
          {say(
            "These two rooms differ in one number, at the red ring.",
            "Te dwa pokoje różnią się jedną liczbą, w miejscu zaznaczonym na czerwono.",
          )}
        </p>
      )}
      <div class="evidence">
        {[proof.failing, proof.passing].map(
          (reply, index) => reply && <Evidence key={index} reply={reply} spot={spot} />,
        )}
      </div>
      {isNamed && (
        <p class="muted">
          {say(
            "We see only the answers, not the code. If you find no such mistake, follow your program step by step in the room marked ✗.",
            "Widzimy tylko odpowiedzi, a nie kod. Jeśli nie znajdziesz u siebie takiego błędu, prześledź program krok po kroku w pokoju ze znakiem ✗.",
          )}
        </p>
      )}
      {scope && <BeyondSmallRooms scope={scope} />}
    </>
  );
}

function describePlan(plan: number[] | undefined): string {
  if (!plan)
    return say(
      "Even with every pillar upgraded, the target is dark.",
      "Nawet po ulepszeniu wszystkich filarów cel jest ciemny.",
    );
  if (plan.length === 0) return say("The target is lit without upgrades.", "Cel jest oświetlony bez ulepszeń.");
  const numbers = listed([...plan].sort((a, b) => a - b));
  const [en, pl] = plan.length === 1 ? ["pillar", "filar"] : ["pillars", "filary"];
  return say(`It is cheapest to upgrade ${en} ${numbers.en}.`, `Najtaniej jest ulepszyć ${pl} ${numbers.pl}.`);
}

/** A room with its cheapest plan; where there is none, with all the light that upgrades can give. */
function Evidence({ reply, spot }: { reply: Answered; spot?: Twin["spot"] }): JSX.Element {
  const [room, { expected, actual }] = [createRoom(reply.room), reply.outcome];
  const plan = findPlan(room)?.upgrades;
  const isRight = actual === expected;
  const watch = (
    <button type="button" onClick={() => openInWorkshop(room, "watch")}>
      {say("Watch", "Obejrzyj")}
    </button>
  );
  const shown = describePlan(plan);
  return (
    <figure class="stack">
      <figcaption>
        <b class={isRight ? "right" : "wrong"}>
          {isRight ? "✓" : "✗"} {say("Your program", "Twój program")}: {excerpt(actual) || say("nothing", "nic")}
        </b>
        <br />
        {say("The right answer", "Poprawna odpowiedź")}: {expected}
      </figcaption>
      <RoomFigure
        room={room}
        label={shown}
        scene={{ hidesCosts: isFree(room), isSquared: true }}
        upgrades={plan ?? Array.from(room.cost, (_, index) => index + 1)}
        overlay={(context) => ringsAround(room, spot ? [spot] : [], context, SPOT_COLOUR)}
      />
      <p class="muted">{shown}</p>
      <TextBox title={say("Input", "Wejście")} text={formatRoom(room)} actions={watch} />
    </figure>
  );
}

export function AllRight({ rooms, scope }: { rooms: number; scope: Scope }): JSX.Element {
  return (
    <>
      <section class="card finding" data-code="all-right">
        <h3>
          {say(`All answers are right: ${rooms} of ${rooms}`, `Wszystkie odpowiedzi są dobre: ${rooms} z ${rooms}`)}
        </h3>
        <p>{say("That is a good sign, but not yet a proof.", "To dobry znak, ale jeszcze nie dowód.")}</p>
      </section>
      <BeyondSmallRooms scope={scope} />
    </>
  );
}

function BeyondSmallRooms({ scope }: { scope: Scope }): JSX.Element {
  return (
    <>
      <Prose part={LARGE_ROOMS_HTML[language.value][0]} />
      <LargeTests scope={scope} />
    </>
  );
}
