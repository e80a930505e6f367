import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { both, type Wording } from "../../core/wording.js";
import { creditPart } from "../../lesson/statement.js";
import { isPrinting } from "../printing.js";
import { language, say } from "../settings.js";
import { isRevealed, Spoiler } from "../spoiler.js";
import { ideaTopic, isAnswered, LADDER, type Progress, shownPoints } from "./progress.js";
import { PrintedRung, RungView } from "./rung.js";
import { Prose } from "./text.js";

const printsSolutions = signal(false);

function progressAt(points: number): Progress {
  return LADDER.find(({ rung }) => rung.points === points) as Progress;
}

function warning(skipped: number[]): Wording {
  const [en, pl] = skipped.length > 1 ? ["rungs", "szczebli"] : ["rung", "szczebla"];
  return both(
    `This rung gives away something from ${en} ${skipped.join(" and ")}, where you have not answered the question yet. Open it anyway?`,
    `Ten szczebel zdradza coś ze ${pl} ${skipped.join(" i ")}, gdzie jeszcze czeka na ciebie pytanie. Otworzyć go mimo to?`,
  );
}

export function Ladder(): JSX.Element {
  return (
    <>
      <OneRung />
      {isPrinting.value && (
        <div class="print-only">
          {LADDER.map(({ rung }) => (
            <PrintedRung key={rung.points} rung={rung} isSolved={printsSolutions.value} />
          ))}
          <Prose part={creditPart(language.value)} />
        </div>
      )}
    </>
  );
}

function OneRung(): JSX.Element {
  const shown = progressAt(shownPoints.value);
  const { points, buildsOn } = shown.rung;
  const skipped = buildsOn.filter((lower) => !isAnswered(progressAt(lower)) && !isRevealed(ideaTopic(lower)));
  const nav = useRef<HTMLElement>(null);
  const climb = (to: number): void => {
    shownPoints.value = to;
    nav.current?.querySelector<HTMLElement>(`[value="${to}"]`)?.focus();
  };
  const rung = <RungView key={points} progress={shown} onClimb={climb} />;
  return (
    <div class="reading screen-only">
      <nav ref={nav} class="rungs" aria-label={say("Rungs, by points", "Szczeble według punktów")}>
        {LADDER.map((progress) => (
          <button
            type="button"
            key={progress.rung.points}
            value={progress.rung.points}
            aria-pressed={progress === shown}
            onClick={() => climb(progress.rung.points)}
          >
            <b>{progress.rung.points}</b>
            <small>
              {isAnswered(progress) ? (
                <span role="img" aria-label={say("answered", "rozwiązane")}>
                  ✓
                </span>
              ) : (
                say("pts", "pkt")
              )}
            </small>
          </button>
        ))}
      </nav>
      {shown === LADDER[0] && (
        <p class="muted">
          {say(
            "Each rung is an easier version of the task, and its number is the points that it earns in all.",
            "Każdy szczebel to łatwiejsza wersja zadania, a jego liczba mówi, ile łącznie daje punktów.",
          )}
        </p>
      )}
      {skipped.length === 0 ? (
        rung
      ) : (
        <Spoiler topic={`skip-to-${points}`} question={warning(skipped)}>
          {rung}
        </Spoiler>
      )}
      <div class="row muted">
        <button type="button" onClick={() => print()}>
          {say("Print the whole ladder", "Drukuj całą drabinkę")}
        </button>
        {HAS_SOLUTIONS && (
          <label class="row">
            <input
              type="checkbox"
              checked={printsSolutions.value}
              onChange={({ currentTarget }) => (printsSolutions.value = currentTarget.checked)}
            />
            {say("with the ideas and the solutions", "z pomysłami i rozwiązaniami")}
          </label>
        )}
      </div>
    </div>
  );
}
