// A mistake with its evidence: the source line, the room and both answers.

import { both, counted, type Language, PILLARS } from "../../core/wording.js";
import type { Evidence, Finding, SourceLine } from "../../judge/diagnosis/finding.js";
import type { Limits } from "../../judge/runner.js";
import { VERDICTS } from "../../judge/verdict.js";
import { MOST_PILLARS_SHOWN, shownCode } from "../diagnosis.js";
import { factsOf } from "../outcome.js";
import { describeRepair } from "../repair.js";
import type { Entry } from "../report.js";
import { html, type Markup } from "./markup.js";
import { type Painter, pictureOf } from "./picture.js";

export interface Setting {
  limits: Limits;
  language: Language;
  painter: Painter;
}

const MOST_PILLARS_DRAWN = 100;

/** The pupil's page gives the line of a repair, but never the change. */
export function findingBlock(finding: Finding, setting: Setting): Markup {
  const { title, message, advice, line, excerpt: lines, failing, passing, repair } = finding;
  const { language } = setting;
  const changed = repair?.edits.map((each) => each.line) ?? [];
  return html`<section class="finding"><h3>${title[language]}</h3>
${message[language].split("\n").map((text) => html`<p>${text}</p>`)}
${lines && line !== undefined && !changed.includes(line) && sourceBlock(lines, [line])}
${failing && evidence(failing, passing, setting)}
<p class="advice">${advice[language]}</p>
${repair && html`<p class="repair">${describeRepair(repair)[language]}</p>${sourceBlock(repair.excerpt, changed)}`}
</section>`;
}

export function sourceBlock(lines: SourceLine[], marked: number[], show: (text: string) => string = shownCode): Markup {
  const rows = lines.map(({ number, text }) => {
    const content = html`<span class="line">${number}</span>${show(text)}`;
    return marked.includes(number) ? html`<mark>${content}</mark>` : html`<span>${content}</span>`;
  });
  return html`<pre class="source">${rows}</pre>`;
}

export function failureBlock(failure: Entry["failures"][number], setting: Setting): Markup {
  return html`<section class="finding"><h3>${VERDICTS[failure.outcome.verdict][setting.language]} (${failure.test})</h3>
${evidence(failure, undefined, setting)}</section>`;
}

function evidence(failing: Evidence, passing: Evidence | undefined, setting: Setting): Markup {
  const caption = both(
    "The failing room, lit correctly. S is the source, F the target, and a star an upgraded pillar.",
    "Poprawny bieg światła tam, gdzie program zawodzi. S to źródło, F to cel, gwiazdka to ulepszony filar.",
  )[setting.language];
  const alternative = both("The room on which the program fails", "Pokój, na którym program zawodzi")[setting.language];
  const picture =
    failing.pillars <= MOST_PILLARS_DRAWN &&
    html`<figure><img src="${pictureOf(failing.input, setting.language, setting.painter)}" alt="${alternative}"><figcaption>${caption}</figcaption></figure>`;
  return html`<div class="evidence"><div class="runs">${run(failing, passing, setting)}${passing && run(passing, failing, setting)}</div>${picture}</div>`;
}

function run({ input, pillars, outcome }: Evidence, twin: Evidence | undefined, { limits, language }: Setting): Markup {
  const isRight = outcome.verdict === "OK";
  const title = isRight ? both("It works here", "Tu działa dobrze") : both("It fails here", "Tu zawodzi");
  const size = counted(pillars, PILLARS);
  const room =
    pillars <= MOST_PILLARS_SHOWN
      ? html`<pre>${withDifferences(input, pillars, twin?.input)}</pre>`
      : html`<p>${both(`A room of ${size.en}.`, `Pokój ma ${size.pl}.`)[language]}</p>`;
  const facts = factsOf(outcome, limits, language).map(
    ({ label, lines }) => html`<div><dt>${label[language]}</dt><dd>${lines.join("\n")}</dd></div>`,
  );
  return html`<div class="run ${isRight ? "right" : "wrong"}"><h4>${title[language]}</h4>${room}<dl>${facts}</dl></div>`;
}

/** Marks the numbers in which a room differs from its twin, if there is at most one for each pillar. */
function withDifferences(input: string, pillars: number, twin: string = input): (Markup | string)[] {
  const [own, other] = [input, twin].map((text) => text.trim().split(/(\s+)/));
  const areTwins = own.length === other.length && own.filter((part, index) => part !== other[index]).length <= pillars;
  return own.map((part, index) => (areTwins && part !== other[index] ? html`<mark>${part}</mark>` : part));
}
