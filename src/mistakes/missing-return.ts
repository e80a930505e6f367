import { both } from "../core/wording.js";
import { differsUnoptimised } from "../diagnosis/builds.js";
import { findingOf } from "../diagnosis/finding.js";
import type { Detector } from "../diagnosis/observations.js";
import type { Mistake } from "./mistake.js";

export const missingReturn: Mistake = {
  code: "missing-return",
  title: both("missing return", "brak return"),
  message: both(
    "A function that should give a value ends without return.",
    "Funkcja, która powinna zwracać wartość, kończy się bez return.",
  ),
  advice: both(
    "This may work on your computer and still crash at the judge. Return a value on every path, or make the function void.",
    "Taki program może działać u ciebie, a na sprawdzarce już nie. Zwróć wartość w każdym przypadku albo zmień typ funkcji na void.",
  ),
  signs: [[/runtime error: execution reached the end of a value-returning function/]],
};

/** Without sanitizers, the evidence is a warning together with different behaviour at -O0. */
export const detectMissingReturn: Detector = async ({ subject, inspection }) => {
  const { sample, warnings, fault } = await inspection();
  const ends = warnings.filter(({ text }) => text.includes("[-Wreturn-type]") && !/ISO C|defaults to/.test(text));
  if (fault ? fault.mistake !== missingReturn : ends.length === 0 || !(await differsUnoptimised(subject, sample)))
    return undefined;
  const start = fault?.line;
  const end = start
    ? ends.find(({ line = 0 }) => line >= start)
    : (ends.find(({ text }) => /no return statement|does not return a value \[/.test(text)) ?? ends[0]);
  const line = end?.line ?? start;
  const fact =
    start === line || !start
      ? undefined
      : both(`That function starts in line ${start}.`, `Ta funkcja zaczyna się w wierszu ${start}.`);
  return findingOf(missingReturn, {
    facts: [fact],
    source: subject.program.source,
    line,
    cites: start,
    failing: fault?.failing ?? sample[0],
  });
};
