import { both, sentences } from "../core/wording.js";
import { buildOf } from "../diagnosis/builds.js";
import { type Finding, findingOf } from "../diagnosis/finding.js";
import type { Detector, Observations } from "../diagnosis/observations.js";
import type { Subject } from "../diagnosis/subject.js";
import { isRight, type Trial } from "../diagnosis/trial.js";
import { parseRoom } from "../input/parse.js";
import { type Offence, offenceOf, placesOf } from "../languages/forbidden.js";
import { spliced } from "../repair/edit.js";
import type { Runner } from "../run/runner.js";
import type { Grade } from "../scoring/score.js";
import type { Mistake } from "./mistake.js";

export const forbiddenCall: Mistake = {
  code: "forbidden-call",
  title: both("a call that the judge forbids", "niedozwolone wywołanie"),
  message: both(
    "Your program does something that the judge does not allow.",
    "Twój program robi coś, na co sprawdzarka nie pozwala.",
  ),
  advice: both("Remove that call.", "Usuń to wywołanie."),
};

const WORDS: Record<Offence, Pick<Mistake, "title" | "message" | "advice">> = {
  process: {
    title: both("starts another program", "uruchamia inny program"),
    message: both(
      'Your program starts another one, as system("pause") does. The judge ends it there, even after a right answer.',
      'Twój program uruchamia inny program, tak jak robi to system("pause"). Sprawdzarka wtedy go przerywa, nawet po dobrym wyniku.',
    ),
    advice: both("Remove every such call.", "Usuń wszystkie takie wywołania."),
  },
  thread: {
    title: both("starts a thread", "uruchamia wątek"),
    message: both(
      "Your program starts a thread, and the judge ends it there.",
      "Twój program uruchamia wątek, a sprawdzarka wtedy go przerywa.",
    ),
    advice: both("Call the function directly instead.", "Zamiast tego wywołaj funkcję bezpośrednio."),
  },
  stream: {
    title: both("closes its input or output", "zamyka wejście lub wyjście"),
    message: both(
      "Your program closes a standard stream, as fclose and freopen do. The judge ends it there, even after a right answer.",
      "Twój program zamyka standardowe wejście lub wyjście, tak jak robią to fclose i freopen. Sprawdzarka wtedy go przerywa, nawet po dobrym wyniku.",
    ),
    advice: both(
      "Remove every such call. The streams close by themselves at the end.",
      "Usuń wszystkie takie wywołania. Na końcu programu wejście i wyjście zamykają się same.",
    ),
  },
  seek: {
    title: both("moves about in its input", "przewija wejście"),
    message: both(
      "Your program asks for its place in a standard stream, or moves to another. At the judge that fails.",
      "Twój program sprawdza albo zmienia swoje miejsce w standardowym wejściu lub wyjściu. Na sprawdzarce to się nie udaje.",
    ),
    advice: both("Read the input once, from its start to its end.", "Wczytaj dane jeden raz, od początku do końca."),
  },
};

export const detectForbiddenCall: Detector = async ({ subject, known }) => {
  const failure = known.failures.find(({ outcome }) => outcome.forbidden);
  const lenient = failure && (await buildOf(subject.program, "lenient"));
  if (!lenient) return undefined;
  const failing = await subject.try(parseRoom(failure.input()));
  const { forbidden } = failing.outcome;
  if (!forbidden) return undefined;
  const offence = offenceOf(forbidden);
  // A seek only returns an error, so it is the cause only if the room passes when seeks work.
  if (offence === "seek" && !isRight(await subject.try(failing.room, undefined, lenient.run))) return undefined;
  const line = await lineOf(subject, offence, failing);
  const finding = findingOf(forbiddenCall, { ...WORDS[offence], source: subject.program.source, line, failing });
  return { findings: [finding], workaround: { run: lenient.run } };
};

/** If several lines may have made the call, a build that records the line at each of them tells which did. */
async function lineOf(subject: Subject, offence: Offence, { room }: Trial): Promise<number | undefined> {
  const { source, rebuild } = subject.program;
  const places = placesOf(offence, source?.syntax);
  if (!source || offence === "thread" || new Set(places.map(({ line }) => line)).size < 2) return places[0]?.line;
  const marks = places.map(({ start, end, line, text }) => ({
    start,
    end,
    text: `(({ extern signed filary_line; filary_line = ${line}; }), ${text})`,
  }));
  const { run } = (await rebuild?.(["-O0"], spliced(source.text, marks))) ?? {};
  return run && (await subject.try(room, undefined, run)).outcome.forbidden?.line;
}

/** A thread does work, so it cannot simply be left out. */
export function isBeyondEdits({ code, title }: Finding): boolean {
  return code === forbiddenCall.code && [WORDS.thread.title, WORDS.seek.title].includes(title);
}

/** Adds the score of a build that allows the call. For use when no repair was found. */
export async function withPointsIfAllowed(
  finding: Finding,
  { subject }: Observations,
  gradeAgain: (run: Runner) => Promise<Grade>,
): Promise<Finding> {
  const lenient = finding.code === forbiddenCall.code && (await buildOf(subject.program, "lenient"));
  if (!lenient) return finding;
  const { score } = await gradeAgain(lenient.run);
  const fact = both(`Without this rule it would earn ${score} points.`, `Gdyby nie ta zasada, zdobyłby ${score} pkt.`);
  return { ...finding, message: sentences(finding.message, fact) };
}
