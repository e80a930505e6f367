import { readFileSync } from "node:fs";
import { build } from "esbuild";

/** The page as one file, with its script, style, font and the licences of what it bundles. */
export async function buildPage(): Promise<string> {
  const { outputFiles, metafile } = await build({
    entryPoints: ["src/web/main.ts", "src/web/page.css"],
    outdir: "page",
    bundle: true,
    minify: true,
    target: "es2022",
    loader: { ".woff2": "dataurl" },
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
