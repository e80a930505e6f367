import { narrate } from "../../core/narration.js";
import { type Story, tellStory } from "../../core/story.js";
import { both } from "../../core/wording.js";
import { type AddCommand, AS_JSON, ROOM_FILE } from "../command.js";
import { printLines, printPieces } from "../output.js";
import { readRoom } from "../read-room.js";

const STEPS_PER_PIECE = 4096;

export const addExplain: AddCommand = (program, language) => {
  program
    .command("explain")
    .description(both("explain the cheapest plan step by step", "opowiedz najtańszy plan krok po kroku")[language])
    .argument("[FILE]", ROOM_FILE[language])
    .option("--all", both("do not shorten a long story", "nie skracaj długiej opowieści")[language])
    .option("--json", AS_JSON[language])
    .action((file: string | undefined, { all = false, json }: { all?: boolean; json?: true }) => {
      const room = readRoom(file, language);
      if (json) printPieces(jsonPieces(tellStory(room)));
      else printLines(narrate(room, language, all));
    });
};

/** The longest stories would not fit in one string. */
function* jsonPieces({ cost, upgrades, steps }: Story): Iterable<string> {
  yield `{"cost":${cost},"upgrades":${JSON.stringify(upgrades)},"steps":[`;
  for (let start = 0; start < steps.length; start += STEPS_PER_PIECE) {
    yield (start > 0 ? "," : "") + JSON.stringify(steps.slice(start, start + STEPS_PER_PIECE)).slice(1, -1);
  }
  yield "]}\n";
}
