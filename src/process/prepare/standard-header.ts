// <bits/stdc++.h> takes most of a compilation, so a class has it compiled once.
import { mkdirSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { inLane, LANE_COUNT } from "../lanes.js";
import { scratchFolder } from "../workspace.js";
import type { Compiler } from "./compiler.js";
import { succeeded } from "./tools.js";

// It costs about three compilations, during which the other lanes go on without it.
const WORTHWHILE_USERS = 3 * LANE_COUNT;

export class StandardHeader {
  /** Empty until the header is ready. */
  flags: string[] = [];
  #users = 0;
  #isStarted = false;

  expectUser(): void {
    this.#users++;
  }

  precompileIfWorthwhile(compiler: Compiler): void {
    if (this.#isStarted || this.#users < WORTHWHILE_USERS || compiler.found.isClang) return;
    this.#isStarted = true;
    inLane({}, async (lane) => {
      const folder = scratchFolder();
      mkdirSync(join(folder, "bits"));
      writeFileSync(join(folder, "all.h"), "#include <bits/stdc++.h>\n");
      const words = ["-x", "c++-header", "all.h"];
      if (succeeded(await compiler.compile(lane, { folder, output: "bits/stdc++.h.gch", words })))
        this.flags = ["-I", `../${basename(folder)}`];
    }).catch(() => {
      // Each program then compiles the header itself, and meets the fault in its own name.
    });
  }
}
