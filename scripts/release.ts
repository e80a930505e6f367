// Makes the npm package, the lesson and the portable Windows zip from dist/, in release/ or in the folder that is named.
import { execFileSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { homedir, tmpdir } from "node:os";
import { dirname, join, resolve, sep } from "node:path";
import { zipSync } from "fflate";
import manifest from "../package.json" with { type: "json" };
import { npmWithoutScripts, packInto } from "./pack.js";

const TOP = "Magiczne filary";
// Explorer unpacks slowly, file by file.
const UNUSED = /\.(map|d\.[cm]?ts|css|woff2)$|(^|\/)\.(bin|package-lock\.json)/;

/** The folder with node.exe: this Node on Windows, and elsewhere the one of .ci/install-tools. */
function windowsNode(): string {
  const tools = process.env.WINDOWS_TOOLS ?? join(homedir(), ".cache", "filary-tools", "windows");
  const folder = process.platform === "win32" ? dirname(process.execPath) : join(tools, "node");
  if (existsSync(join(folder, "node.exe"))) return folder;
  console.error(
    `There is no node.exe in ${folder}. Run .ci/install-tools ~/.cache/filary-tools, or set WINDOWS_TOOLS.`,
  );
  process.exit(2);
}

/** conda keeps a package's licence where it has unpacked it. */
function licenceIn(folder: string): string {
  const records = join(folder, "conda-meta");
  const record = existsSync(records) && readdirSync(records).find((name) => name.startsWith("nodejs"));
  if (!record) return join(folder, "LICENSE");
  return join(JSON.parse(readFileSync(join(records, record), "utf8")).extracted_package_dir, "info/licenses/LICENSE");
}

const forWindows = (file: string): string => readFileSync(file, "utf8").replace(/\r?\n/g, "\r\n");

const [node, target] = [windowsNode(), resolve(process.argv[2] ?? "release")];
const stage = mkdtempSync(join(tmpdir(), "filary-release-"));
process.on("exit", () => rmSync(stage, { recursive: true, force: true }));
const top = join(stage, TOP);
const program = join(top, "program");

for (const name of ["dist", "LICENSE", "package.json", "package-lock.json"])
  cpSync(name, join(program, name), { recursive: true });
npmWithoutScripts("ci --omit=dev --os=win32 --cpu=x64", program);
cpSync(join(node, "node.exe"), join(program, "node.exe"));
cpSync(licenceIn(node), join(program, "node.LICENSE"));
cpSync("dist/page.html", join(top, "Lekcja.html"));
const handouts = join(program, "Do rozdania");
mkdirSync(handouts);
for (const [name, ...words] of [
  ["Tresc zadania", "task"],
  ["Karta pracy", "task", "--worksheet"],
  ["Praca domowa", "view", "--no-solutions", "--no-open"],
])
  execFileSync(process.execPath, ["dist/filary.cjs", ...words, "--lang", "pl", "-o", join(handouts, `${name}.html`)], {
    stdio: ["ignore", "ignore", "inherit"],
  });
writeFileSync(join(top, "Ocen.cmd"), forWindows("windows/Ocen.cmd"));
// The mark tells an old Notepad that this is UTF-8.
writeFileSync(join(top, "Przeczytaj.txt"), `\ufeff${forWindows("windows/Przeczytaj.txt")}`);
const files = readdirSync(top, { recursive: true, encoding: "utf8" })
  .map((name) => name.replaceAll(sep, "/"))
  .filter((name) => !(name.includes("node_modules/") && UNUSED.test(name)) && statSync(join(top, name)).isFile());

const name = `${manifest.name}-${manifest.version}`;
mkdirSync(target, { recursive: true });
writeFileSync(
  join(target, `${name}-windows.zip`),
  zipSync(Object.fromEntries(files.map((file) => [`${TOP}/${file}`, readFileSync(join(top, file))]))),
);
cpSync(packInto(stage), join(target, `${name}.tgz`));
cpSync("dist/page.html", join(target, "lekcja.html"));
console.log(
  readdirSync(target)
    .map((file) => join(target, file))
    .join("\n"),
);
