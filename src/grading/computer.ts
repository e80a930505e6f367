// One check of this computer for each language. Our own solution settles how the tools are used and how fast they are,
// and a probe how much of the sandbox holds.

import { createSocket } from "node:dgram";
import { readFileSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { basename, join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { both, excerpt } from "../core/wording.js";
import { CompileError, type LanguageName, type Program, type Setup } from "../languages/language.js";
import { openFile, TOOLCHAINS } from "../languages/open.js";
import { ourBuild, recall, remember } from "../run/cache.js";
import { supervisorScript } from "../run/lane.js";
import { shared } from "../run/queue.js";
import { CONTEST_LIMITS, type Execution, limitsFor, type RunRequest } from "../run/runner.js";
import { isSandboxOn } from "../run/sandbox.js";
import { BOOT_TIME } from "../run/stamp.js";
import { outcomeOf, VERDICTS } from "../run/verdict.js";
import { scratchFolder } from "../run/workspace.js";
import { cachedTests, withInput } from "../scoring/cached-tests.js";
import type { TestCase } from "../task/test-set.js";

export const HARMS = ["reading", "writing", "signals", "network"] as const;
export type Harm = (typeof HARMS)[number];

export interface Computer {
  setup: Setup;
  /** The model's CPU time here over its time at the judge. */
  slowness: number;
  /** What a graded program can still do. */
  harms: Harm[];
}

/** In dist/, with the milliseconds that the judge counts for each on TIMED_TEST. A slow test checks these counts. */
export const MODELS: Record<LanguageName, { file: string; milliseconds: number }> = {
  "C++": { file: "models/100.cpp", milliseconds: 213 },
  C: { file: "models/fil.c", milliseconds: 267 },
  Python: { file: "models/100.py", milliseconds: 819 },
  JavaScript: { file: "submission.cjs", milliseconds: 200 },
};
const TIMED_TEST = "fil8q";
const TIMINGS = 2;
const DATAGRAM_MILLISECONDS = 30;
const PATIENT = limitsFor(60, CONTEST_LIMITS.memory);
// Pupils include this header. After another one it is not precompiled, which for a single build would take longer.
const AS_PUPILS_WRITE = "#include <cstdio>\n#include <bits/stdc++.h>\n";

async function built(language: LanguageName, text: string, setup: Setup): Promise<Program> {
  const file = join(scratchFolder(), "check");
  writeFileSync(file, text);
  return (await openFile(file, { megabytes: PATIENT.memory, language })).build(setup);
}

const modelFor = shared(async (key): Promise<Program> => {
  const [language, setup]: [LanguageName, Setup] = JSON.parse(key);
  const text = readFileSync(join(supervisorScript(), "..", MODELS[language].file), "utf8");
  return built(language, (language === "C++" ? AS_PUPILS_WRITE : "") + text, setup);
});

/** It rejects if the model does not pass. */
export async function runModel(
  language: LanguageName,
  setup: Setup,
  changes: Partial<RunRequest> = {},
): Promise<Execution> {
  const { run } = await modelFor(
    JSON.stringify([language, setup, await TOOLCHAINS[language].toolsKey(), isSandboxOn()]),
  );
  const test = cachedTests().find(({ name }) => name === TIMED_TEST) as TestCase;
  return withInput(test, async (input, expected) => {
    const execution = await run({ input, limits: PATIENT, ...changes });
    const { verdict, detail = VERDICTS[verdict] } = outcomeOf(execution, expected, PATIENT);
    if (verdict === "OK" || changes.counts) return execution;
    throw TOOLCHAINS[language].brokenTools(
      both(`our own solution fails (${detail.en})`, `nasze własne rozwiązanie zawodzi (${detail.pl})`),
    );
  });
}

/** Each attempt is harmless, and aimed at a file, a process and a socket of our own. */
export async function harmsOf(language: LanguageName, setup: Setup): Promise<Harm[]> {
  const { run } = await built(language, TOOLCHAINS[language].sandboxProbe, setup);
  const [folder, socket] = [scratchFolder(), createSocket("udp4")];
  let hasNetwork = false;
  writeFileSync(join(folder, "private"), "");
  try {
    await new Promise<void>((resolve, reject) => socket.on("error", reject).bind(0, "127.0.0.1", resolve));
    socket.on("message", () => {
      hasNetwork = true;
    });
    // From a run's working folder. The whole path may hold letters that a C program cannot read.
    const input = `${process.pid} ${socket.address().port} ../../${basename(folder)}/private\n`;
    const { stdout, stderr, exitCode } = await run({ input, limits: PATIENT });
    if (exitCode !== 0) throw new Error(stderr);
    await setTimeout(DATAGRAM_MILLISECONDS);
    return HARMS.filter((harm) => stdout.includes(harm) || (harm === "network" && hasNetwork));
  } finally {
    socket.close();
  }
}

async function examine(language: LanguageName): Promise<Computer> {
  const { nextSetup, brokenTools } = TOOLCHAINS[language];
  let failure: unknown;
  for (const first of isSandboxOn() ? [{}, { isUncontained: true }] : [{ isUncontained: true }])
    for (let setup: Setup | undefined = first; setup; setup = nextSetup?.(setup, String(failure)))
      try {
        const harms = setup.isUncontained ? [...HARMS] : await harmsOf(language, setup);
        let milliseconds = Infinity;
        for (let timing = 0; timing < TIMINGS; timing++)
          milliseconds = Math.min(milliseconds, (await runModel(language, setup, { alone: true })).milliseconds);
        return { setup, harms, slowness: Math.max(milliseconds, 1) / MODELS[language].milliseconds };
      } catch (error) {
        failure = error;
        // Other flags help only with an error of the compiler's.
        if (!/error/.test(String(error instanceof Error && error.message))) break;
      }
  if (!(failure instanceof CompileError)) throw failure;
  const cause = excerpt(/^.*(error|undefined|cannot).*$/m.exec(failure.message.replace(/.*\n/, ""))?.[0] ?? "", 200);
  throw brokenTools(
    both(`it cannot build our own solution (${cause})`, `nie kompiluje naszego własnego rozwiązania (${cause})`),
  );
}

const checkOnce = shared(async (choice): Promise<Computer> => {
  const [language, tools] = JSON.parse(choice);
  // A restart may bring another kernel, another antivirus or another clock speed.
  const key = ["computer", choice, ourBuild(), hostname(), BOOT_TIME];
  const known = tools ? recall<Computer>(key) : undefined;
  const computer = known ?? (await examine(language));
  if (tools && !known) remember(key, computer);
  return computer;
});

/** Rejects if the language's tools are missing, or our own solution does not pass with them. */
export async function checkComputer(language: LanguageName): Promise<Computer> {
  const tools = await TOOLCHAINS[language].toolsKey();
  return checkOnce(JSON.stringify([language, tools, isSandboxOn()]));
}
