import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { test } from "node:test";

// What each folder of src/ may import besides itself; docs/development.md has the same table in words.
const MAY_USE = {
  core: [],
  wasm: ["core"],
  input: ["core"],
  picture: ["core"],
  image: ["core", "picture", "node", "packages"],
  judge: ["core", "input", "node", "packages"],
  web: ["core", "input", "picture", "packages"],
  cli: ["core", "input", "image", "judge", "node", "packages"],
  "index.ts": ["core", "input"],
};

test("imports run one way", () => {
  const files = readdirSync("src", { recursive: true }).filter((file) => file.endsWith(".ts"));
  assert.ok(files.length > 50);
  for (const file of files) {
    const [folder] = file.split(sep);
    for (const [, path] of readFileSync(join("src", file), "utf8").matchAll(
      /(?:\} from |^import \w+ from |import\()"([^"]+)"/gm,
    )) {
      const used = path.startsWith(".")
        ? join(dirname(file), path).split(sep)[0]
        : path.startsWith("node:")
          ? "node"
          : "packages";
      assert.ok(used === folder || MAY_USE[folder].includes(used), `${file} imports ${path}`);
    }
  }
});
