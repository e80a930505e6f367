// <bits/stdc++.h> takes most of a compilation, so a class has it compiled once.
import { mkdirSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { inLane, LANE_COUNT, type Lane } from "../lanes.js";
import { scratchFolder } from "../workspace.js";
import type { Compiler } from "./compiler.js";
import { succeeded } from "./tools.js";

// It takes as long as two compilations, for which its users wait, and saves each of them two thirds of one.
const WORTHWHILE_USERS = 3 * LANE_COUNT;

export class StandardHeader {
  #users = 0;
  #flags: Promise<string[]> | undefined;

  expectUser(): void {
    this.#users++;
  }

  /** The flags that use the compiled header; none if it is not worthwhile. */
  async flagsFor(compiler: Compiler): Promise<string[]> {
    if (this.#users < WORTHWHILE_USERS || compiler.found.isClang) return [];
    // After a fault each program compiles the header itself, and meets the fault in its own name.
    this.#flags ??= inLane({}, (lane) => precompile(compiler, lane)).catch(() => []);
    return this.#flags;
  }
}

async function precompile(compiler: Compiler, lane: Lane): Promise<string[]> {
  const folder = scratchFolder();
  mkdirSync(join(folder, "bits"));
  writeFileSync(join(folder, "all.h"), "#include <bits/stdc++.h>\n");
  const words = ["-x", "c++-header", "all.h"];
  const result = await compiler.compile(lane, { folder, output: "bits/stdc++.h.gch", words });
  return succeeded(result) ? ["-I", `../${basename(folder)}`] : [];
}
