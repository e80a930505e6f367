// One rung: the question, the hints one at a time, and only then the idea and the program.
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { both } from "../../core/wording.js";
import { RUNGS, type Rung, scopeOfRung } from "../../lesson/ladder.js";
import type { Part } from "../../lesson/prose.js";
import { SUBTASKS } from "../../task/subtasks.js";
import { solved } from "../../task/test-set.js";
import { inLanguage, language, say } from "../settings.js";
import { isRevealed, Spoiler } from "../spoiler.js";
import { openQuiz } from "./mistake.js";
import { Program, Starter } from "./program.js";
import { ideaTopic, isAnswered, type Progress } from "./progress.js";
import { QuestionFigure } from "./question.js";
import { followLastRung } from "./step-state.js";
import { goToElement, Prose, TextBox } from "./text.js";

const BEFORE_IDEA = both(
  "That was the last hint. Try to write the program now. Or do you want to see the whole idea, with the answer to the question?",
  "To była ostatnia podpowiedź. Spróbuj teraz napisać program. A może chcesz już zobaczyć cały pomysł i odpowiedź na pytanie?",
);
const BEFORE_PROGRAM = both(
  "You will learn most by writing it yourself. Do you want to see a finished program?",
  "Najwięcej nauczysz się, pisząc go samodzielnie. Chcesz zobaczyć gotowy program?",
);

/** The page for homework has no "answer", "idea" or "why". */
function partsOf({ points }: Rung, marker: string): Part[] {
  return LADDER_HTML[points][language.value].filter((part) => part.marker === marker);
}

function proseOf(rung: Rung, marker: string): JSX.Element[] {
  return partsOf(rung, marker).map((part) => <Prose key={marker} part={part} />);
}

function Opening({
  progress: { rung, answers },
  showsAnswer,
}: {
  progress: Progress;
  showsAnswer: boolean;
}): JSX.Element {
  const restrictions = rung.subtasks.map(
    (id) => `${say("Subtask", "Podzadanie")} ${id}: ${inLanguage(SUBTASKS[id - 1].restriction)}`,
  );
  return (
    <>
      {proseOf(rung, "")}
      <p class="muted">{restrictions.join(" · ")}</p>
      <section class="card">
        <h3>{say("Question", "Pytanie")}</h3>
        {proseOf(rung, "question")}
        {rung.questions.map((each, index) => (
          <QuestionFigure key={index} question={each} answer={answers[index]} />
        ))}
        {showsAnswer && proseOf(rung, "answer")}
      </section>
    </>
  );
}

function Idea({ rung }: { rung: Rung }): JSX.Element {
  return (
    <>
      <h3>{say("The idea", "Pomysł")}</h3>
      {proseOf(rung, "idea")}
      <h3>{say("Why it is right", "Dlaczego to działa")}</h3>
      {proseOf(rung, "why")}
      <h3>{say("A solution", "Rozwiązanie")}</h3>
    </>
  );
}

/** Paper has nothing to click, so it holds every hint, and none of the reader's own answers. */
export function PrintedRung({ rung, isSolved }: { rung: Rung; isSolved: boolean }): JSX.Element {
  const blank = {
    rung,
    answers: rung.questions.map(() => signal({ chosen: [], isSolved: false })),
    openHints: signal(Infinity),
  };
  return (
    <section class="reading printed-rung">
      <b>{say(`Rung for ${rung.points} pts`, `Szczebel za ${rung.points} pkt`)}</b>
      <Opening progress={blank} showsAnswer={isSolved} />
      <h3>{say("Hints", "Podpowiedzi")}</h3>
      <Hints hints={partsOf(rung, "hint")} progress={blank} />
      {isSolved && <Idea rung={rung} />}
      {isSolved && <Program name={rung.points} saveAs={`fil-${rung.points}`} />}
    </section>
  );
}

export function RungView({
  progress,
  onClimb,
}: {
  progress: Progress;
  onClimb: (points: number) => void;
}): JSX.Element {
  const { rung, openHints } = progress;
  const hints = partsOf(rung, "hint");
  const offersIdea = HAS_SOLUTIONS && openHints.value >= hints.length;
  const showsAnswer = HAS_SOLUTIONS && (isAnswered(progress) || (offersIdea && isRevealed(ideaTopic(rung.points))));
  const next = RUNGS[RUNGS.indexOf(rung) + 1];
  return (
    <>
      <Opening progress={progress} showsAnswer={showsAnswer} />

      <h3>{say("Now the program", "Teraz program")}</h3>
      <Hints hints={hints} progress={progress} />
      {offersIdea && (
        <Spoiler topic={ideaTopic(rung.points)} question={BEFORE_IDEA}>
          <Idea rung={rung} />
          <Spoiler topic={`program-${rung.points}`} question={BEFORE_PROGRAM}>
            <Program name={rung.points} saveAs={`fil-${rung.points}`} />
          </Spoiler>
        </Spoiler>
      )}

      <div class="tools">
        <Starter />
        {rung.questions.length === 1 && <OwnTest rung={rung} showsAnswer={showsAnswer} />}
      </div>
      {rung !== RUNGS[0] && (
        <p>
          {say(
            "Have you written the program? Find my mistake checks it on a few small rooms, and has large tests too.",
            "Masz już program? „Znajdź mój błąd” sprawdzi go na kilku małych pokojach, a potem da ci duże testy.",
          )}
        </p>
      )}
      <div class="row">
        {next && (
          <button type="button" class="primary" onClick={() => onClimb(next.points)}>
            {say(`Next rung: ${next.points} pts`, `Następny szczebel: ${next.points} pkt`)}
          </button>
        )}
        {!next && HAS_SOLUTIONS && (
          <button type="button" class="primary" onClick={followLastRung}>
            {say("See the algorithm step by step", "Zobacz algorytm krok po kroku")}
          </button>
        )}
        {rung !== RUNGS[0] && (
          <button type="button" onClick={() => openQuiz(scopeOfRung(rung))}>
            {say("Find my mistake", "Znajdź mój błąd")}
          </button>
        )}
      </div>
    </>
  );
}

function Hints({ hints, progress: { openHints } }: { hints: Part[]; progress: Progress }): JSX.Element {
  const count = Math.min(openHints.value, hints.length);
  const [list, isAsked] = [useRef<HTMLOListElement>(null), useRef(false)];
  useLayoutEffect(() => {
    if (isAsked.current) goToElement(list.current?.lastElementChild as HTMLElement, "center");
    isAsked.current = false;
  }, [count]);
  const openNext = (): void => {
    isAsked.current = true;
    openHints.value = count + 1;
  };
  return (
    <>
      {count === 0 ? (
        <p>
          {say(
            "Think about how a program could do this. If you are stuck, here or on the question, open a hint.",
            "Zastanów się, jak mógłby to robić program. Jeśli utkniesz, tutaj albo na pytaniu, otwórz podpowiedź.",
          )}
        </p>
      ) : (
        <ol ref={list} class="hints">
          {hints.slice(0, count).map((hint, index) => (
            <li key={index} tabIndex={-1}>
              <Prose part={hint} />
            </li>
          ))}
        </ol>
      )}
      {count < hints.length && (
        <button type="button" onClick={openNext}>
          {say(`Hint ${count + 1} of ${hints.length}`, `Podpowiedź ${count + 1} z ${hints.length}`)}
        </button>
      )}
    </>
  );
}

function OwnTest({ rung, showsAnswer }: { rung: Rung; showsAnswer: boolean }): JSX.Element {
  const { input, expected } = solved(rung.questions[0].room);
  return (
    <details>
      <summary>{say("The question's room as a test", "Pokój z pytania jako test")}</summary>
      <div class="sample">
        <TextBox title={say("Input", "Wejście")} text={input} />
        {showsAnswer && <TextBox title={say("Output", "Wyjście")} text={expected} isCopyable={false} />}
      </div>
    </details>
  );
}
