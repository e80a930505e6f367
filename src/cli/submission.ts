// The entry of the file that `filary submission` prints.
import { solveInput } from "./solve-input.js";

solveInput(undefined);
