import { readFileSync } from "node:fs";
import { build } from "esbuild";
import { lessonDefinitions } from "./compile-lesson.js";

// Chrome and Edge 109 and Firefox 115 are the last for Windows 7 and 8.
const OLDEST_BROWSERS = ["chrome109", "edge109", "firefox115", "safari16.4"];

/** The page as one file, with its script, style, font and the licences of what it bundles. */
export async function buildPage(): Promise<string> {
  const { outputFiles, metafile } = await build({
    entryPoints: ["src/web/main.tsx"],
    outdir: "page",
    bundle: true,
    minify: true,
    target: OLDEST_BROWSERS,
    loader: { ".woff2": "dataurl" },
    define: lessonDefinitions(),
    metafile: true,
    write: false,
  });
  const [script, style] = [".js", ".css"].map(
    (extension) => outputFiles.find(({ path }) => path.endsWith(extension))?.text,
  );
  const packages = new Set(
    Object.keys(metafile.inputs).flatMap((path) => /node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []),
  );
  const licences = [...packages].map(
    (folder) => `${folder.replace("node_modules/", "")}\n${readFileSync(`${folder}/LICENSE`, "utf8")}`,
  );
  const notices = [readFileSync("LICENSE", "utf8"), ...licences].join("\n").replace(/-{2,}/g, "");
  return readFileSync("src/web/page.html", "utf8")
    .replace("<!-- style -->", () => `<style>${style}</style>`)
    .replace("<!-- script -->", () => `<script>${script}</script>\n<!--\n${notices}-->`);
}
