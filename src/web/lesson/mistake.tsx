// Find my mistake: the pupil runs their program on our rooms, and types what it printed.
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Room } from "../../core/room.js";
import { both, type Wording } from "../../core/wording.js";
import { formatRoom } from "../../input/format.js";
import type { Scope } from "../../judge/mistakes/catalogue.js";
import { MOST_QUESTIONS } from "../../lesson/quiz/quiz.js";
import { SCOPES } from "../../lesson/quiz/suspects.js";
import { goTo } from "../navigation.js";
import { inLanguage, say } from "../settings.js";
import { AllRight, Conclusion } from "./conclusion.js";
import { answerQuiz, quiz, startQuiz, takeBackAnswer } from "./quiz-state.js";
import { goToElement, TextBox } from "./text.js";

const SCOPE_NAMES: Record<Scope, Wording> = {
  all: both("37 or 100 points: any room", "37 albo 100 punktów: dowolne pokoje"),
  radii: both("16 or 73 points: C = 0", "16 albo 73 punkty: C = 0"),
  neither: both("17 or 39 points: R = C = 0", "17 albo 39 punktów: R = C = 0"),
};

/** A quiz that is under way for the same scope goes on. */
export function openQuiz(scope: Scope): void {
  if (scope !== quiz.value.scope || quiz.value.step.kind !== "question") startQuiz(scope);
  goTo("mistake");
}

export function FindMyMistake(): JSX.Element {
  const { scope, answers, step } = quiz.value;
  const [heading, shownAfter] = [useRef<HTMLHeadingElement>(null), useRef(answers.length)];
  useLayoutEffect(() => {
    if (answers.length !== shownAfter.current) goToElement(heading.current, "start");
    shownAfter.current = answers.length;
  }, [answers.length]);
  return (
    <div class="reading">
      <h2 ref={heading} tabIndex={-1}>
        {say("Find my mistake", "Znajdź mój błąd")}
      </h2>
      {answers.length === 0 && <Introduction />}
      {step.kind === "question" && <Ask key={`${scope} ${step.number}`} {...step} onAnswer={answerQuiz} />}
      {step.kind === "finding" && <Conclusion finding={step} />}
      {step.kind === "all-right" && <AllRight rooms={step.rooms} scope={scope} />}
      {answers.length > 0 && (
        <div class="row">
          <button type="button" onClick={takeBackAnswer}>
            {say("Take back the last answer", "Cofnij ostatnią odpowiedź")}
          </button>
          <button type="button" onClick={() => startQuiz(scope)}>
            {say("Start again", "Zacznij od nowa")}
          </button>
        </div>
      )}
      {step.kind === "question" && <HowToRun />}
    </div>
  );
}

function Introduction(): JSX.Element {
  return (
    <>
      <p>
        {say(
          `Run your program on a few small rooms, ${MOST_QUESTIONS} at most, and tell us what it prints. Its answers can show where it goes wrong. Do not change the program on the way.`,
          `Uruchom swój program na kilku małych pokojach (najwyżej ${MOST_QUESTIONS}) i podaj, co wypisuje. Po odpowiedziach można poznać, gdzie się myli. Po drodze nie zmieniaj programu.`,
        )}
      </p>
      <label class="row">
        {say("My program is meant for", "Mój program jest na")}
        <select
          class="grow"
          value={quiz.value.scope}
          onChange={({ currentTarget }) => startQuiz(currentTarget.value as Scope)}
        >
          {SCOPES.map((scope) => (
            <option key={scope} value={scope}>
              {inLanguage(SCOPE_NAMES[scope])}
            </option>
          ))}
        </select>
      </label>
    </>
  );
}

function HowToRun(): JSX.Element {
  return (
    <section class="muted stack">
      <b>{say("How do I give my program a room?", "Jak podać pokój programowi?")}</b>
      <p>
        {say(
          "Click Copy and run the program (F9 in Code::Blocks, F5 in IDLE). Paste the room into its window with Ctrl+V or a right click, and press Enter. Type here all that the program itself printed, without the line “Process returned”.",
          "Kliknij „Kopiuj” i uruchom program (w Code::Blocks klawiszem F9, w IDLE klawiszem F5). Wklej pokój do jego okna przez Ctrl+V albo prawym przyciskiem myszy i naciśnij Enter. Tutaj wpisz wszystko, co wypisał sam program, bez wiersza „Process returned”.",
        )}
      </p>
      <p>
        {say(
          "A program that reads to the end of its input waits for that end: press Ctrl+Z and Enter (Ctrl+D in IDLE, and outside Windows).",
          "Program, który czyta do końca danych, będzie na ten koniec czekał: naciśnij Ctrl+Z i Enter (w IDLE i poza Windowsem Ctrl+D).",
        )}
      </p>
    </section>
  );
}

interface AskProps {
  number: number;
  room: Room;
  onAnswer: (printed: string) => void;
}

function Ask({ number, room, onAnswer }: AskProps): JSX.Element {
  const [printed, setPrinted] = useState("");
  const submit = (event: Event): void => {
    event.preventDefault();
    onAnswer(printed);
  };
  return (
    <form class="card" onSubmit={submit}>
      <TextBox title={<b>{say(`Room ${number}`, `Pokój ${number}`)}</b>} text={formatRoom(room)} />
      <label for="printed">{say("What did your program print?", "Co wypisał twój program?")}</label>
      <div class="row">
        <input
          id="printed"
          class="grow"
          autocomplete="off"
          spellcheck={false}
          maxLength={2000}
          value={printed}
          onInput={({ currentTarget }) => setPrinted(currentTarget.value)}
        />
        <button type="submit" class="primary" disabled={printed.trim() === ""}>
          {say("Next", "Dalej")}
        </button>
      </div>
      <button type="button" onClick={() => onAnswer("")}>
        {say("Nothing: it crashed or hung", "Nic: wysypał się albo zawiesił")}
      </button>
    </form>
  );
}
