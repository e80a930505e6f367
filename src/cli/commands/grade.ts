import { Option } from "commander";
import { both, translator } from "../../core/wording.js";
import { type AddCommand, AS_JSON, integerBetween, subtaskOption } from "../command.js";
import type { GradeOptions } from "../grade/options.js";
import { addRunOptions, PROGRAM_FILE } from "../run-options.js";

export const addGrade: AddCommand = (program, language) => {
  const say = translator(language);
  const command = program
    .command("grade")
    .description(say("score a program or a class, and name the mistakes", "oceń program albo całą klasę i wskaż błędy"))
    .argument(
      "[PROGRAM...]",
      PROGRAM_FILE[language] +
        say("; several, a folder or a zip make a class", "; kilka plików, folder albo zip to cała klasa"),
    )
    .addOption(
      new Option(
        "--examples",
        say(
          "only show the answers for the statement's five rooms",
          "pokaż tylko odpowiedzi dla pięciu pokoi z treści zadania",
        ),
      ).conflicts(["subtask", "tests", "csv", "output"]),
    )
    .addOption(subtaskOption(both("grade only this subtask", "oceń tylko to podzadanie"), language))
    .option("--all", say("also run tests that cannot change the score", "uruchom też testy bez wpływu na wynik"))
    .option(
      "--count",
      say("judge time by counting instructions, as SIO2 does", "oceniaj czas, licząc instrukcje, tak jak SIO2"),
    )
    .option("--no-diagnosis", say("do not look for the mistakes", "nie szukaj przyczyn błędów"))
    .addOption(
      new Option(
        "--show-fix",
        say("also show the change that earns more points", "pokaż też zmianę, która daje więcej punktów"),
      ).conflicts(["diagnosis", "examples"]),
    )
    .option("--watch", say("grade again whenever the file is saved", "oceniaj ponownie po każdym zapisaniu pliku"))
    .option(
      "--tests <DIR>",
      say("use the tests in this folder, archive or file", "użyj testów z tego folderu, archiwum albo pliku"),
    )
    .option(
      "-o, --output <FILE>",
      say(
        "save a report: .html, .csv, .json, or a .zip of pupils' pages; may be repeated",
        "zapisz raport: .html, .csv, .json albo .zip ze stronami uczniów; można podać kilka razy",
      ),
      (file: string, earlier: string[] = []) => [...earlier, file],
    )
    .option("--per-pupil", say("give the CSV one row for each pupil", "zapisz w CSV jeden wiersz na ucznia"))
    .addOption(
      new Option(
        "--gradebook <FILE>",
        say(
          "make the CSV this Moodle grading worksheet, filled in",
          "zapisz jako CSV ten arkusz ocen z Moodle, wypełniony",
        ),
      ).conflicts("perPupil"),
    )
    .option(
      "--pupil-level <N>",
      say(
        "the folder level with the pupils' names; 1 is the top level of the folder or archive",
        "poziom folderów z nazwami uczniów; 1 to zawartość podanego folderu albo archiwum",
      ),
      integerBetween(0, 32, language),
    )
    .option("--json", AS_JSON[language])
    .addOption(
      new Option("--csv", say("print the class table for a spreadsheet", "wypisz tabelę klasy dla arkusza")).conflicts(
        "json",
      ),
    );
  addRunOptions(command, language).action(async (names: string[], options: GradeOptions) =>
    (await import("../grade/grade.js")).grade(names, options, language),
  );
};
