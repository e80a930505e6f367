import { narrate } from "../../core/narration.js";
import { both, counted, type Language, type Noun, PILLARS, printable } from "../../core/wording.js";
import { formatRoom } from "../../input/format.js";
import type { Kind } from "../../judge/hunt/candidates.js";
import { type Finding, hunt } from "../../judge/hunt/hunt.js";
import { type Subtask, WHOLE_TASK } from "../../judge/subtasks.js";
import { VERDICTS } from "../../judge/verdict.js";
import { describeOutcome } from "../../report/outcome.js";
import { type AddCommand, AS_JSON, seedOption, subtaskOption } from "../command.js";
import { addRunOptions, limitsOf, PROGRAM_FILE, prepareProgram, type RunOptions, seconds } from "../contestant.js";
import { aboutFile, NEGATIVE_VERDICT } from "../failure.js";
import { checkOutput, isStandardOutput, keepInTemporaryFolder, writeWhole } from "../files.js";
import { print, printLines } from "../output.js";
import { quotedPath, showProgress, withProgress } from "../terminal.js";

interface Options extends RunOptions {
  output?: string;
  subtask?: Subtask;
  budget: number;
  seed: number;
  json?: true;
}

const ROOMS: Noun = ["room", "rooms", "pokój", "pokoje", "pokoi"];
const MOST_PILLARS_PRINTED = 20;

export const addHunt: AddCommand = (program, language) => {
  const command = program
    .command("hunt")
    .description(
      both(
        "find a small room on which a program fails (no sandbox)",
        "znajdź mały pokój, na którym program zawodzi (bez piaskownicy)",
      )[language],
    )
    .argument("[PROGRAM]", PROGRAM_FILE[language])
    .option(
      "-o, --output <FILE>",
      both("save the room here, not in a temporary folder", "zapisz pokój tutaj, a nie w folderze tymczasowym")[
        language
      ],
    )
    .addOption(subtaskOption(both("search only within this subtask", "szukaj tylko w tym podzadaniu"), language))
    .option(
      "--budget <SECONDS>",
      both("time to search, and again to shrink", "czas na szukanie i drugie tyle na zmniejszanie")[language],
      seconds(language),
      15,
    )
    .addOption(seedOption(language))
    .option("--json", AS_JSON[language]);
  addRunOptions(command, language).action(async (file: string | undefined, options: Options) => {
    const { output, subtask = WHOLE_TASK, budget, seed } = options;
    if (output !== undefined) checkOutput(output, file, options.run);

    const onProgress = (stage: string, figure: number): void =>
      showProgress(
        stage === "searching"
          ? `${both("Searching", "Szukanie")[language]}: ${counted(figure, ROOMS)[language]}`
          : `${both("Shrinking", "Zmniejszanie")[language]}: ${counted(figure, PILLARS)[language]}`,
      );
    const contestant = await prepareProgram(file, options).catch((error) => Promise.reject(aboutFile(error, file)));
    const { tried, finding } = await withProgress(() =>
      hunt(contestant.run, { subtask, limits: limitsOf(options), budget, seed, onProgress }),
    );
    if (!finding)
      return print(options.json ? JSON.stringify({ found: false, tried }) : describeSearch(tried, language));

    const input = formatRoom(finding.room);
    if (output !== undefined) writeWhole(output, input);
    const saved = output === undefined || isStandardOutput(output) ? keepInTemporaryFolder("room.in", input) : output;
    const { verdict, expected, actual } = finding.outcome;
    if (options.json)
      print(
        JSON.stringify({
          found: true,
          tried,
          room: input,
          file: saved,
          verdict,
          expected,
          actual,
          flaky: finding.isFlaky,
        }),
      );
    else printLines(describeFinding(finding, saved, options, language));
    process.exitCode = NEGATIVE_VERDICT;
  });
};

function describeSearch({ small, extreme, large }: Record<Kind, number>, language: Language): string {
  const { en, pl } = counted(small + extreme + large, ROOMS);
  return both(
    `No failure found. Tried ${en}: ${small} small, ${extreme} with extreme values, ${large} large.\nA larger --budget or another --seed searches further.`,
    `Nie znaleziono błędu. Sprawdzono ${pl} (małe: ${small}, ze skrajnymi wartościami: ${extreme}, duże: ${large}).\nWiększy --budget albo inny --seed poszuka dalej.`,
  )[language];
}

function describeFinding(
  { room, outcome, isFlaky }: Finding,
  saved: string,
  options: Options,
  language: Language,
): string[] {
  const [size, verdict] = [counted(room.count, PILLARS), VERDICTS[outcome.verdict]];
  const flaky = both(
    "The program behaves differently from run to run on the same room (it is non-deterministic). Look for an uninitialised variable, a read outside an array, or randomness.",
    "Program za każdym razem zachowuje się inaczej na tym samym pokoju. Poszukaj niezainicjowanej zmiennej, odczytu poza tablicą albo losowości.",
  );
  return [
    both(`Found a room of ${size.en}: ${verdict.en}.`, `Znaleziono pokój, który ma ${size.pl}: ${verdict.pl}.`)[
      language
    ],
    ...(isFlaky ? [flaky[language]] : []),
    "",
    ...(room.count <= MOST_PILLARS_PRINTED ? [formatRoom(room)] : []),
    ...describeOutcome(outcome, limitsOf(options), language, [[both("saved as:", "zapisano w:"), printable(saved)]]),
    "",
    ...narrate(room, language, false),
    "",
    both("To see it:", "Aby go obejrzeć:")[language],
    `  filary view ${quotedPath(saved)}`,
    `  filary draw ${quotedPath(saved)} -o room.png`,
  ];
}
