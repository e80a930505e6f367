// npm runs this as a bundle, since tsx would take ten seconds to load the AssemblyScript compiler.

import { execFileSync } from "node:child_process";
import { chmodSync, cpSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { type BuildOptions, build, type Plugin } from "esbuild";
import manifest from "../package.json" with { type: "json" };
import { buildPage } from "./build-page.js";
import { compileKernel, kernelDefinition } from "./compile-kernel.js";
import { lessonDefinitions } from "./compile-lesson.js";

const SUBMISSION_BANNER = `// Magiczne filary: the solver of the npm package ${manifest.name} ${manifest.version} (MIT licence).`;

/** Leaves a lazily imported module in a file of its own, so that start-up does not even parse it. */
function splitOff(name: string): Plugin {
  return {
    name,
    setup: (bundler) =>
      bundler.onResolve({ filter: new RegExp(`^\\./${name}\\.js$`) }, () => ({
        path: `./${name}.cjs`,
        external: true,
      })),
  };
}

rmSync("dist", { recursive: true, force: true });

const kernelCode = await compileKernel();
const kernel = kernelDefinition(kernelCode);
const commandNames = ["help", ...readdirSync("src/cli/commands").map((file) => file.replace(/\.ts$/, ""))];
// CommonJS starts several milliseconds sooner than an ES module, so import() becomes require().
const forNode: BuildOptions = {
  bundle: true,
  platform: "node",
  target: "node20",
  format: "cjs",
  packages: "external",
  supported: { "dynamic-import": false },
  define: {
    "import.meta.filename": "__filename",
    COMMAND_NAMES: JSON.stringify(commandNames),
    ...kernel,
    PACKAGE_VERSION: JSON.stringify(manifest.version),
    ...lessonDefinitions(),
  },
};
const library: BuildOptions = {
  entryPoints: ["src/index.ts"],
  bundle: true,
  platform: "neutral",
  target: "es2022",
  define: kernel,
};

await Promise.all([
  build({
    ...forNode,
    entryPoints: ["src/cli/main.ts"],
    outfile: "dist/filary.cjs",
    banner: { js: "#!/usr/bin/env node" },
    minify: true,
    plugins: [splitOff("program"), splitOff("slow-path")],
  }),
  build({ ...forNode, entryPoints: ["src/cli/program.ts"], outfile: "dist/program.cjs", supported: {} }),
  build({ ...forNode, entryPoints: ["src/cli/launcher.ts"], outfile: "dist/launcher.cjs", supported: {} }),
  build({ ...forNode, entryPoints: ["src/run/supervisor/main.ts"], outfile: "dist/supervisor.cjs" }),
  build({ ...forNode, entryPoints: ["src/cli/slow-path.ts"], outfile: "dist/slow-path.cjs", minify: true }),
  build({
    ...forNode,
    entryPoints: ["src/cli/submission.ts"],
    outfile: "dist/submission.cjs",
    banner: { js: SUBMISSION_BANNER },
    minify: true,
  }),
  build({
    entryPoints: ["src/report/html/report.ts", "src/report/html/report.css"],
    outdir: "dist",
    bundle: true,
    minify: true,
    target: "es2022",
  }),
  build({ ...library, format: "esm", outfile: "dist/index.js" }),
  build({ ...library, format: "cjs", outfile: "dist/index.cjs", platform: "node" }),
]);
chmodSync("dist/filary.cjs", 0o755);
// The bundles carry their own copy. This one saves the tests from compiling it again.
writeFileSync("dist/kernel.wasm", kernelCode);
// The grammars' packages are large and build native code; users need only these two files of each.
for (const name of ["tree-sitter-cpp", "tree-sitter-python"]) {
  cpSync(`node_modules/${name}/${name}.wasm`, `dist/grammars/${name}.wasm`);
  cpSync(`node_modules/${name}/LICENSE`, `dist/grammars/${name}.LICENSE`);
}
// The check of a computer runs these.
for (const model of ["lesson/100.cpp", "lesson/100.py", "fil.c"])
  cpSync(`programs/${model}`, `dist/models/${basename(model)}`);
writeFileSync("dist/page.html", await buildPage(true));
writeFileSync("dist/homework.html", await buildPage(false));

// One set of declarations, marked as CommonJS, serves both require() and import.
execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "tsconfig.library.json"], {
  stdio: "inherit",
});
writeFileSync("dist/types/package.json", '{ "type": "commonjs" }\n');
writeFileSync("dist/index.d.ts", 'export * from "./types/index.js";\n');
