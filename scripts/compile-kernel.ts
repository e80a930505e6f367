import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { setFlagsFromString } from "node:v8";

// 16 MiB hold a contest-sized room without growing; pages that stay untouched cost nothing.
const CONTEST_PAGES = 256;

// Inlined into their callers, these would never be called anew; see src/core/solver/stride.ts.
const HOT_FUNCTIONS = ["tallyDigits", "placeByDigit", "sweep", "settleNext", "leave"];

class KeepHotFunctionsApart {
  /** The compiler sets this. */
  declare readonly binaryen: { setPassArgument(pass: string, argument: string): void };

  afterCompile(module: { runPasses(passes: string[]): void }): void {
    for (const name of HOT_FUNCTIONS) {
      this.binaryen.setPassArgument("no-inline", `*/${name}`);
      module.runPasses(["no-inline"]);
    }
  }
}

/** Compiles the solver and the scanner to WebAssembly, type-checking them on the way. */
export async function compileKernel(): Promise<Uint8Array> {
  // The compiler is WebAssembly too, and optimising it takes longer than its whole work.
  setFlagsFromString("--liftoff-only");
  const { default: asc } = await import("assemblyscript/asc");
  let kernel: Uint8Array | undefined;
  const flags = `-O3 --converge --noAssert --runtime stub --use abort= --enable simd --initialMemory ${CONTEST_PAGES}`;
  const { error, stderr } = await asc.main(
    ["src/fast/wasm/kernel.ts", "--outFile", "kernel.wasm", ...flags.split(" ")],
    {
      readFile: (name, folder) =>
        readFile(join(folder, name), "utf8").then(asAssemblyScript.bind(null, name), () => null),
      transforms: [KeepHotFunctionsApart as never],
      writeFile: (name, contents) => {
        if (name === "kernel.wasm") kernel = contents as Uint8Array;
      },
    },
  );
  if (error || !kernel) throw new Error(`The kernel does not compile:\n${stderr.toString()}`);
  return kernel;
}

/** What src/fast/kernel.ts declares, for esbuild's `define`. */
export function kernelDefinition(code: Uint8Array): { KERNEL: string } {
  const words = new Int32Array(Math.ceil(code.length / 4));
  new Uint8Array(words.buffer).set(code);
  return { KERNEL: JSON.stringify({ words: [...words], length: code.length }) };
}

function asAssemblyScript(name: string, source: string): string {
  const linked = name.includes("solver") ? source.replace('"./arrays.js"', '"../../fast/wasm/arrays.js"') : source;
  // TypeScript's tools cannot parse a decorator on a function, so it is written as a comment.
  return linked.replaceAll('.js";', '";').replaceAll("// @inline", "@inline");
}
