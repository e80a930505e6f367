import { readFile } from "node:fs/promises";
import { join } from "node:path";
import asc from "assemblyscript/asc";

// 16 MiB hold a contest-sized room without growing; pages that stay untouched cost nothing.
const CONTEST_PAGES = 256;

/** Compiles the solver and the scanner to WebAssembly, type-checking them on the way. */
export async function compileKernel(initialPages: number = CONTEST_PAGES): Promise<Uint8Array> {
  let kernel: Uint8Array | undefined;
  const flags = `-O3 --converge --noAssert --runtime stub --use abort= --enable simd --initialMemory ${initialPages}`;
  const { error, stderr } = await asc.main(
    ["src/fast/wasm/kernel.ts", "--outFile", "kernel.wasm", ...flags.split(" ")],
    {
      readFile: (name, folder) =>
        readFile(join(folder, name), "utf8").then(linkToWasmArrays.bind(null, name), () => null),
      writeFile: (name, contents) => {
        if (name === "kernel.wasm") kernel = contents as Uint8Array;
      },
    },
  );
  if (error || !kernel) throw new Error(`The kernel does not compile:\n${stderr.toString()}`);
  return kernel;
}

function linkToWasmArrays(name: string, source: string): string {
  const linked = name.includes("solver") ? source.replace('"./arrays.js"', '"../../fast/wasm/arrays.js"') : source;
  return linked.replaceAll('.js";', '";');
}
