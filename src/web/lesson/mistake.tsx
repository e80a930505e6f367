// Find my mistake: the pupil runs their program on our rooms, and types what it printed.
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Room } from "../../core/room.js";
import { formatRoom } from "../../input/format.js";
import { MOST_QUESTIONS, nextStep, type QuizStep } from "../../judge/mistakes/quiz.js";
import { say } from "../settings.js";
import { AllRight, Finding } from "./conclusion.js";
import { goToElement, TextBox } from "./text.js";

// Not stored: the rooms may change between versions, and the program between visits.
const quiz = signal<{ answers: string[]; step: QuizStep } | undefined>(undefined);

function answerWith(answers: string[]): void {
  quiz.value = { answers, step: nextStep(answers) };
}

export function FindMyMistake(): JSX.Element {
  const { answers, step } = quiz.value ?? { answers: [], step: nextStep([]) };
  const [heading, shownAfter] = [useRef<HTMLHeadingElement>(null), useRef(answers.length)];
  useLayoutEffect(() => {
    if (answers.length !== shownAfter.current) goToElement(heading.current, "center");
    shownAfter.current = answers.length;
  }, [answers.length]);
  return (
    <div class="reading">
      <h2 ref={heading} tabIndex={-1}>
        {say("Find my mistake", "Znajdź mój błąd")}
      </h2>
      {answers.length === 0 && <Introduction />}
      {step.kind === "question" && (
        <Ask key={step.number} {...step} onAnswer={(printed) => answerWith([...answers, printed])} />
      )}
      {step.kind === "finding" && <Finding finding={step} />}
      {step.kind === "all-right" && <AllRight rooms={step.rooms} />}
      {answers.length > 0 && (
        <div class="row">
          <button type="button" onClick={() => answerWith(answers.slice(0, -1))}>
            {say("Take back the last answer", "Cofnij ostatnią odpowiedź")}
          </button>
          <button type="button" onClick={() => answerWith([])}>
            {say("Start again", "Zacznij od nowa")}
          </button>
        </div>
      )}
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
      <details>
        <summary>{say("How do I give my program a room?", "Jak podać pokój programowi?")}</summary>
        <p>
          {say(
            "Click Copy and run the program (F9 in Code::Blocks, F5 in IDLE). Paste the room into its window with Ctrl+V or a right click, and press Enter. Type here only what the program itself printed, without the line “Process returned”.",
            "Kliknij „Kopiuj” i uruchom program (w Code::Blocks klawiszem F9, w IDLE klawiszem F5). Wklej pokój do jego okna przez Ctrl+V albo prawym przyciskiem myszy i naciśnij Enter. Tutaj wpisz tylko to, co wypisał sam program, bez wiersza „Process returned”.",
          )}
        </p>
      </details>
    </>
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
          maxLength={200}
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
