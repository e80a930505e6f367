// How Find my mistake ends.
import type { JSX } from "preact";
import { findPlan } from "../../core/solve.js";
import { printable } from "../../core/wording.js";
import { formatRoom } from "../../input/format.js";
import type { Answered, QuizStep } from "../../judge/mistakes/quiz.js";
import type { Spot } from "../../judge/mistakes/twins.js";
import { RoomFigure } from "../figure.js";
import { openInWorkshop } from "../navigation.js";
import { inLanguage, language, say } from "../settings.js";
import { LargeTests } from "./large-tests.js";
import { ringsAround } from "./overlays.js";
import { Prose, TextBox } from "./text.js";

export function Finding({ finding }: { finding: QuizStep & { kind: "finding" } }): JSX.Element {
  const { code, title, message, advice, wrong, twin } = finding;
  return (
    <>
      <section class="card finding" data-code={code}>
        <h3>{inLanguage(title)}</h3>
        <p>{inLanguage(message)}</p>
        <p>{inLanguage(advice)}</p>
      </section>
      {twin && (
        <p>
          {say(
            "These two rooms differ in one number, at the green ring.",
            "Te dwa pokoje różnią się jedną liczbą, w miejscu zaznaczonym na zielono.",
          )}{" "}
          {inLanguage(twin.sentence)}
        </p>
      )}
      <div class="evidence">
        <Evidence answered={wrong} spot={twin?.spot} />
        {twin && <Evidence answered={twin} spot={twin.spot} />}
      </div>
      {code === "partial" && <LargeTests />}
    </>
  );
}

/** A room with its cheapest plan; where there is none, with all the light that upgrades can give. */
function Evidence({ answered: { room, expected, actual }, spot }: { answered: Answered; spot?: Spot }): JSX.Element {
  const plan = findPlan(room)?.upgrades;
  const isRight = actual === expected;
  const watch = (
    <button type="button" onClick={() => openInWorkshop(room, "watch")}>
      {say("Watch", "Obejrzyj")}
    </button>
  );
  const shown = plan
    ? say("The picture shows the cheapest plan.", "Rysunek pokazuje najtańszy plan.")
    : say(
        "Even with every pillar upgraded, the target is dark.",
        "Nawet po ulepszeniu wszystkich filarów cel jest ciemny.",
      );
  return (
    <figure class="stack">
      <figcaption>
        <b class={isRight ? "right" : "wrong"}>
          {isRight ? "✓" : "✗"} {say("Your program", "Twój program")}: {printable(actual) || say("nothing", "nic")}
        </b>
        <br />
        {say("The right answer", "Poprawna odpowiedź")}: {expected}
      </figcaption>
      <RoomFigure
        room={room}
        label={shown}
        upgrades={plan ?? Array.from(room.cost, (_, index) => index + 1)}
        overlay={(easel) => ringsAround(room, spot ? [spot.item] : [], easel)}
      />
      <p class="muted">{shown}</p>
      <TextBox title={say("Input", "Wejście")} text={formatRoom(room)} actions={watch} />
    </figure>
  );
}

export function AllRight({ rooms }: { rooms: number }): JSX.Element {
  return (
    <>
      <section class="card finding" data-code="all-right">
        <h3>
          {say(`All answers are right: ${rooms} of ${rooms}`, `Wszystkie odpowiedzi są dobre: ${rooms} z ${rooms}`)}
        </h3>
        <Prose part={LARGE_ROOMS_HTML[language.value][0]} />
      </section>
      <LargeTests />
    </>
  );
}
