import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { test } from "node:test";
import manifest from "../package.json" with { type: "json" };

const PAGES = [
  "README.md",
  "README.pl.md",
  "CHANGELOG.md",
  ...readdirSync("docs").flatMap((name) => (name.endsWith(".md") ? [`docs/${name}`] : [])),
];
// npm packs the last two unasked.
const PACKED = [...manifest.files, "README.md", "LICENSE"];

const prose = (page) => readFileSync(page, "utf8").replace(/^```.*?^```/gms, "");
const anchors = (page) =>
  [...prose(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\d -]/gu, "")
      .replaceAll(" ", "-"),
  );

test("every link in the manual works in the installed package", () => {
  const links = PAGES.flatMap((page) =>
    [...prose(page).matchAll(/(?:\]\(|src=")(?!https:)([^)"#]*)#?([^)"]*)/g)].map(([, path, anchor]) => ({
      page,
      target: path ? posix.join(posix.dirname(page), path) : page,
      anchor,
    })),
  );
  assert.ok(links.length > 30);
  const works = ({ target, anchor }) =>
    existsSync(target) &&
    PACKED.some((entry) => `${target}/`.startsWith(`${entry}/`)) &&
    (!anchor || anchors(target).includes(anchor));
  assert.deepEqual(
    links.filter((link) => !works(link)),
    [],
  );
});

test("the built lesson is what the build makes today", () => {
  assert.ok(readFileSync("docs/lekcja.html").equals(readFileSync("dist/page.html")), "run: npm run lesson");
});

test("the README leads to every page", () => {
  for (const page of PAGES.slice(1)) assert.ok(prose("README.md").includes(`(${page})`), page);
});
