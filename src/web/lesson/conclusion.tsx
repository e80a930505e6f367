// How Find my mistake ends.

import type { JSX } from "preact";
import { createRoom } from "../../core/room.js";
import { findPlan } from "../../core/solve.js";
import { excerpt } from "../../core/wording.js";
import { formatRoom } from "../../input/format.js";
import type { Answered, Conclusion } from "../../lesson/quiz/endings.js";
import { truthOf } from "../../mistakes/quirks/predict.js";
import type { Scope } from "../../task/rooms/scope.js";
import type { Spot } from "../../task/rooms/twins.js";
import { RoomFigure } from "../figure.js";
import { openInWorkshop } from "../navigation.js";
import { inLanguage, language, say } from "../settings.js";
import { LargeTests } from "./large-tests.js";
import { isFree, ringsAround } from "./overlays.js";
import { Prose, TextBox } from "./text.js";

// Unlike every colour of light, in both themes.
const SPOT_COLOUR = "#ee2233";

// Where to look when no twin points at the spot. Otherwise it is the cheapest plan, which the picture shows.
const SPOTS: Record<string, Spot["item"] | undefined> = {
  "source-vertical": "source",
  "source-line": "target",
  "target-direction": "target",
  "minus-one": "target",
};

export function ConclusionView({ finding }: { finding: Conclusion }): JSX.Element {
  const { code, title, message, advice, wrong, twin, scope } = finding;
  const spot = twin?.spot.item ?? SPOTS[code];
  // By itself, a title such as "a beam goes one way" would read as a rule.
  const isNamed = code !== "unknown" && code !== "partial";
  return (
    <>
      <section class="card finding" data-code={code} data-check={finding.check}>
        <h3>
          {isNamed && say("Mistake: ", "Błąd: ")}
          {inLanguage(title)}
        </h3>
        {inLanguage(message)
          .split("\n")
          .map((line) => (
            <p key={line}>{line}</p>
          ))}
        <p>{inLanguage(advice)}</p>
      </section>
      {twin && (
        <p>
          {say(
            "These two rooms differ in one number, at the red ring.",
            "Te dwa pokoje różnią się jedną liczbą, w miejscu zaznaczonym na czerwono.",
          )}
        </p>
      )}
      <div class="evidence">
        <Evidence reply={wrong} spot={spot} />
        {twin && <Evidence reply={twin.reply} spot={spot} />}
      </div>
      <p>
        {say(
          "First run your program once more on the room marked ✗. If it prints something other than what you typed, take your answers back to that room.",
          "Najpierw jeszcze raz uruchom program w pokoju ze znakiem ✗. Jeśli wypisze coś innego, niż tu widać, cofnij odpowiedzi do tego pokoju.",
        )}
      </p>
      {isNamed && (
        <p class="muted">
          {say(
            "We see only the answers, not the code. If you find no such mistake, follow your program step by step in the room marked ✗.",
            "Widzimy tylko odpowiedzi, a nie kod. Jeśli nie znajdziesz u siebie takiego błędu, prześledź program krok po kroku w pokoju ze znakiem ✗.",
          )}
        </p>
      )}
      {code === "unknown" && wrong.output !== "" && (
        <p class="muted">
          {say(
            "We asked about only a few rooms, so something simpler may fail too.",
            "Zapytaliśmy tylko o kilka pokoi, więc coś prostszego też może nie działać.",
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
  const numbers = (locale: string): string =>
    new Intl.ListFormat(locale).format([...plan].sort((a, b) => a - b).map(String));
  const [en, pl] = plan.length === 1 ? ["pillar", "filar"] : ["pillars", "filary"];
  return say(`It is cheapest to upgrade ${en} ${numbers("en-GB")}.`, `Najtaniej jest ulepszyć ${pl} ${numbers("pl")}.`);
}

/** A room with its cheapest plan; where there is none, with all the light that upgrades can give. */
function Evidence({ reply, spot }: { reply: Answered; spot?: Spot["item"] }): JSX.Element {
  const [room, expected, actual] = [createRoom(reply.room), String(truthOf(reply.room)), reply.output];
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
