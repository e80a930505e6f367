// Find my mistake: the pupil runs their program on our rooms, and types what it printed.

import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Room } from "../../core/room.js";
import { both, excerpt, type Wording } from "../../core/wording.js";
import { formatRoom } from "../../input/format.js";
import { doubtAbout } from "../../lesson/quiz/printed.js";
import { MOST_QUESTIONS } from "../../lesson/quiz/quiz.js";
import { SCOPES, type Scope } from "../../task/rooms/scope.js";
import { solved } from "../../task/test-set.js";
import { IconButton } from "../controls.js";
import { goTo } from "../navigation.js";
import { inLanguage, say } from "../settings.js";
import { AllRight, ConclusionView } from "./conclusion.js";
import {
  answerQuiz,
  deleteQuiz,
  earlierQuizzes,
  quiz,
  startQuiz,
  switchQuiz,
  takeBackAnswer,
  typedAnswer,
} from "./quiz-state.js";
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
      {step.kind === "finding" && <ConclusionView finding={step} />}
      {step.kind === "all-right" && <AllRight rooms={step.rooms} scope={scope} />}
      {answers.length > 0 && <Earlier answers={answers} />}
      {answers.length > 0 && (
        <div class="row">
          <button type="button" onClick={takeBackAnswer}>
            {say("Take back the last answer", "Cofnij ostatnią odpowiedź")}
          </button>
          <button type="button" onClick={() => startQuiz(scope)}>
            {say("Answer from the start", "Odpowiadaj od początku")}
          </button>
        </div>
      )}
      <EarlierQuizzes />
      {step.kind === "question" && <HowToRun />}
    </div>
  );
}

function shortAnswer(printed: string): string {
  return excerpt(printed.trim(), 24) || say("nothing", "nic");
}

function shortAnswers(replies: { printed: string }[]): string {
  return replies.map(({ printed }) => shortAnswer(printed)).join(", ");
}

function EarlierQuizzes(): JSX.Element | null {
  if (earlierQuizzes.value.length === 0) return null;
  return (
    <section class="stack">
      <b>{say("Answers put aside", "Odłożone odpowiedzi")}</b>
      {earlierQuizzes.value.map((other) => (
        <div key={other} class="banner">
          <p class="grow">
            {inLanguage(SCOPE_NAMES[other.scope])}
            {"\n"}
            <code>{shortAnswers(other.replies)}</code>
          </p>
          <button
            type="button"
            aria-label={`${say("Bring back", "Przywróć")}: ${shortAnswers(other.replies)}`}
            onClick={() => switchQuiz(other)}
          >
            {say("Bring back", "Przywróć")}
          </button>
          <IconButton
            icon="close"
            label={`${say("Delete", "Usuń")}: ${shortAnswers(other.replies)}`}
            onClick={() => deleteQuiz(other)}
          />
        </div>
      ))}
    </section>
  );
}

/** The answers outlive the page, and may be those of another program. */
function Earlier({ answers }: { answers: string[] }): JSX.Element {
  return (
    <section class="earlier stack">
      <b>{say("Your answers so far", "Twoje dotychczasowe odpowiedzi")}</b>
      <ol>
        {answers.map((answer, index) => (
          <li key={index}>
            {say("Room", "Pokój")} {index + 1}: <code>{shortAnswer(answer)}</code>
          </li>
        ))}
      </ol>
      <p class="muted">
        {say(
          "If you have changed the program since, answer from the start.",
          "Jeśli program się od tego czasu zmienił, odpowiadaj od początku.",
        )}
      </p>
    </section>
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
      <fieldset>
        <legend>{say("My program is meant for", "Mój program jest na")}</legend>
        {SCOPES.map((scope) => (
          <label key={scope} class="banner">
            <input
              type="radio"
              name="scope"
              value={scope}
              checked={scope === quiz.value.scope}
              onChange={() => startQuiz(scope)}
            />
            {inLanguage(SCOPE_NAMES[scope])}
          </label>
        ))}
      </fieldset>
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

function showFormEnd(button: HTMLButtonElement | null): void {
  button?.form?.lastElementChild?.scrollIntoView({ block: "nearest" });
}

interface AskProps {
  number: number;
  room: Room;
  isRepeat: boolean;
  onAnswer: (printed: string) => void;
}

function Ask({ number, room, isRepeat, onAnswer }: AskProps): JSX.Element {
  const printed = typedAnswer.value;
  const [doubted, setDoubted] = useState<string>();
  const doubt = doubtAbout(printed, solved(room).expected);
  const isDoubted = doubt !== undefined && doubted === printed;
  const submit = (event: Event): void => {
    event.preventDefault();
    // Only its own button confirms a doubted answer, so a second Enter cannot.
    if (doubt) setDoubted(printed);
    else onAnswer(printed);
  };
  return (
    <form class="card" onSubmit={submit}>
      <TextBox title={<b>{say(`Room ${number}`, `Pokój ${number}`)}</b>} text={formatRoom(room)} />
      {isRepeat && (
        <p>
          {say(
            "This is the same room again. Run the program once more, so that we know it answers the same.",
            "To ten sam pokój co poprzednio. Uruchom program jeszcze raz, żebyśmy wiedzieli, czy odpowiada tak samo.",
          )}
        </p>
      )}
      <label for="printed">{say("What did your program print?", "Co wypisał twój program?")}</label>
      <div class="row">
        <input
          id="printed"
          class="grow"
          autocomplete="off"
          spellcheck={false}
          maxLength={2000}
          value={printed}
          onInput={({ currentTarget }) => (typedAnswer.value = currentTarget.value)}
        />
        <button type="submit" class="primary" disabled={printed.trim() === ""}>
          {say("Next", "Dalej")}
        </button>
      </div>
      {isDoubted && <p role="alert">{inLanguage(doubt)}</p>}
      {isDoubted && (
        <button type="button" ref={showFormEnd} onClick={() => onAnswer(printed)}>
          {say("Yes, exactly that", "Tak, dokładnie to")}
        </button>
      )}
      <button type="button" onClick={() => onAnswer("")}>
        {say("Nothing: it crashed or hung", "Nic: wysypał się albo zawiesił")}
      </button>
    </form>
  );
}
