// The grader's largest tests, made in the browser on request.

import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { RUNGS, type Rung, scopeOfRung } from "../../lesson/ladder.js";
import type { Scope } from "../../task/rooms/scope.js";
import { SUBTASKS } from "../../task/subtasks.js";
import { ownTests, type TestCase } from "../../task/test-set.js";
import { inLanguage, language, say } from "../settings.js";
import { shownPoints } from "./progress.js";
import { Prose, saveText } from "./text.js";

// A subtask of one open test has no large ones.
const CHOICES = SUBTASKS.filter(({ onlyRoom }) => !onlyRoom);

export function LargeTests({ scope }: { scope: Scope }): JSX.Element {
  const all = useMemo(ownTests, []);
  const [chosen, setChosen] = useState(() => {
    const isShown = ({ points }: Rung): boolean => points === shownPoints.value;
    const rungs = RUNGS.slice(1).filter((rung) => scopeOfRung(rung) === scope);
    // The rung that the pupil is on, or else the highest of the scope.
    return (rungs.find(isShown) ?? rungs[rungs.length - 1]).subtasks[0];
  });
  const largest = all.filter(
    ({ group, pillars }) => group === chosen && pillars === SUBTASKS[chosen - 1].bounds.pillars,
  );
  return (
    <section class="large-tests stack">
      <Prose part={LARGE_ROOMS_HTML[language.value][1]} />
      <label class="row">
        {say("Subtask", "Podzadanie")}
        <select class="grow" value={chosen} onChange={({ currentTarget }) => setChosen(Number(currentTarget.value))}>
          {CHOICES.map(({ id, restriction }) => (
            <option key={id} value={id}>
              {id}: {inLanguage(restriction)}
            </option>
          ))}
        </select>
      </label>
      <ul>
        {largest.map((test) => (
          <LargeTest key={test.name} test={test} />
        ))}
      </ul>
    </section>
  );
}

function LargeTest({ test: { name, load } }: { test: TestCase }): JSX.Element {
  const [answer, setAnswer] = useState<string>();
  const save = (): void => {
    const { input, expected } = load();
    setAnswer(expected);
    saveText(`${name}.in`, input);
  };
  return (
    <li class="row">
      <button type="button" onClick={save}>
        {name}.in
      </button>
      {answer !== undefined && (
        <>
          <button type="button" onClick={() => saveText(`${name}.out`, `${answer}\n`)}>
            .out
          </button>
          <output>
            {say("Answer", "Odpowiedź")}: <b>{answer}</b>
          </output>
        </>
      )}
    </li>
  );
}
