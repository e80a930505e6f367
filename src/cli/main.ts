// The entry of `filary`. Plain solving starts here, without the argument parser or any other command.
import { solveInput } from "./solve-input.js";

const words = process.argv.slice(2);
const isExplicit = words[0] === "solve";
const [file, ...others] = isExplicit ? words.slice(1) : words;
const isOption = file?.startsWith("-") && file !== "-";

if (others.length === 0 && !isOption && (isExplicit || !COMMAND_NAMES.includes(file))) {
  solveInput(file);
} else {
  import("./program.js").then(({ runProgram }) => runProgram(words));
}
