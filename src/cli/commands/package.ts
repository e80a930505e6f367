import { STATEMENT_ROOMS } from "../../core/examples.js";
import { both, printable } from "../../core/wording.js";
import { readAsset } from "../assets.js";
import type { AddCommand } from "../command.js";
import { byExtension, checkOutput, writeWhole } from "../files.js";
import { print } from "../output.js";
import { showProgress, withProgress } from "../terminal.js";

export const addPackage: AddCommand = (program, language) => {
  program
    .command("package")
    .description(
      both("write the task as a package for Szkopuł or SIO2", "zapisz zadanie jako paczkę dla Szkopuła lub SIO2")[
        language
      ],
    )
    .requiredOption("-o, --output <FILE>", both("a .tgz or .zip file", "plik .tgz lub .zip")[language])
    .action(async ({ output }: { output: string }) => {
      const format = byExtension(output, { ".tgz": "toTgz", ".tar.gz": "toTgz", ".zip": "toZip" } as const);
      checkOutput(output);
      const archive = await withProgress(async () => {
        showProgress(both("Making and packing the tests…", "Tworzenie i pakowanie testów…")[language]);
        const picture = (await import("../../image/still.js")).roomToPng(STATEMENT_ROOMS.fil0a, "pl");
        const tree = (await import("../../sinol/sinol.js")).sinolTree((name) => readAsset(`programs/${name}`), picture);
        return (await import("../../sinol/archive.js"))[format](tree);
      });
      writeWhole(output, archive);
      print(`${printable(output)}: ${(archive.length / 1e6).toFixed(1)} MB`);
    });
};
