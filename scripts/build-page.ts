import { readFileSync } from "node:fs";
import { build, type Plugin } from "esbuild";
import { lessonDefinitions } from "./compile-lesson.js";

// Chrome and Edge 109 and Firefox 115 are the last for Windows 7 and 8.
const OLDEST_BROWSERS = ["chrome109", "edge109", "firefox115", "safari16.4"];

const MARK = "<!-- Generated from src/web and src/lesson; do not edit. `npm run lesson` rewrites docs/lekcja.html. -->";

/** A mistake's sample programs quote the model solution, and only the Sinol package uses them. */
const withoutSamples: Plugin = {
  name: "without samples",
  setup: (bundler) =>
    bundler.onLoad({ filter: /src.mistakes.[\w-]+\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace(/^( +samples:)/gm, "$1 false &&"),
      loader: "ts",
    })),
};

/** Step by step and Understand teach the idea. Unused, they would still leave their texts in the bundle. */
const withoutIdea: Plugin = {
  name: "without the idea",
  setup: (bundler) =>
    bundler.onLoad({ filter: /web.(lesson.steps|workshop.understand)\.tsx$/ }, () => ({
      contents: "export let Steps, understandPanel;",
    })),
};

/** The page as one file, with its script, style, font and the licences of what it bundles. */
export async function buildPage(hasSolutions: boolean): Promise<string> {
  const { outputFiles, metafile } = await build({
    entryPoints: ["src/web/main.tsx"],
    outdir: "page",
    bundle: true,
    minify: true,
    target: OLDEST_BROWSERS,
    loader: { ".woff2": "dataurl" },
    define: lessonDefinitions(hasSolutions),
    plugins: hasSolutions ? [withoutSamples] : [withoutSamples, withoutIdea],
    metafile: true,
    write: false,
  });
  const [script, style] = [".js", ".css"].map(
    (extension) => outputFiles.find(({ path }) => path.endsWith(extension))?.text,
  );
  const packages = new Set(
    Object.keys(metafile.inputs).flatMap((path) => /node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []),
  );
  const licences = [...packages]
    .sort()
    .map((folder) => `${folder.replace("node_modules/", "")}\n${readFileSync(`${folder}/LICENSE`, "utf8")}`);
  // Git would change a carriage return in docs/lekcja.html.
  const notices = [readFileSync("LICENSE", "utf8"), ...licences].join("\n").replace(/-{2,}|\r/g, "");
  return readFileSync("src/web/page.html", "utf8")
    .replace("<html", `${MARK}\n$&`)
    .replace("<!-- style -->", () => `<style>${style}</style>`)
    .replace("<!-- script -->", () => `<script>${script}</script>\n<!--\n${notices}-->`);
}
