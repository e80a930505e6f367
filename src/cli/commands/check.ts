import { compareWithBest, describeAttempt, tryUpgrades } from "../../core/attempt.js";
import { UserError } from "../../core/errors.js";
import { both, excerpt } from "../../core/wording.js";
import { type AddCommand, AS_JSON, ROOM_FILE } from "../command.js";
import { NEGATIVE_VERDICT } from "../failure.js";
import { print } from "../output.js";
import { readRoom } from "../read-room.js";

const LIST = /^[\d,\s]*$/;

export const addCheck: AddCommand = (program, language) => {
  program
    .command("check")
    .description(both("try your own choice of upgrades", "sprawdź własny wybór ulepszeń")[language])
    .argument("[FILE]", ROOM_FILE[language])
    // Several words, because PowerShell can pass 2,3 on as 2 3.
    .option(
      "--upgrade <LIST...>",
      both("pillar numbers, such as 2,3; none if absent", "numery filarów, np. 2,3; gdy brak, żaden")[language],
    )
    .option("--json", AS_JSON[language])
    .action((given: string | undefined, { upgrade = [], json }: { upgrade?: string[]; json?: true }) => {
      const endsInFile = given === undefined && upgrade.length > 1 && !LIST.test(upgrade[upgrade.length - 1]);
      const numbers = pillarNumbers((endsInFile ? upgrade.slice(0, -1) : upgrade).join(","));
      const attempt = tryUpgrades(readRoom(endsInFile ? upgrade.at(-1) : given, language), numbers);
      print(
        json ? JSON.stringify(attempt) : `${describeAttempt(attempt)[language]}\n${compareWithBest(attempt)[language]}`,
      );
      if (!attempt.lit) process.exitCode = NEGATIVE_VERDICT;
    });
};

function pillarNumbers(list: string): number[] {
  if (LIST.test(list)) return (list.match(/\d+/g) ?? []).map(Number);
  const shown = excerpt(list);
  throw new UserError(
    both(
      `--upgrade takes pillar numbers such as 2,3, not ${shown}`,
      `--upgrade przyjmuje numery filarów, np. 2,3, a nie ${shown}`,
    ),
  );
}
