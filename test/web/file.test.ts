import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

const page = readFileSync("dist/page.html", "utf8");

test("the page is one file under 1 MB, and may fetch nothing", () => {
  assert.ok(Buffer.byteLength(page) < 1e6);
  assert.match(page, /Content-Security-Policy" content="default-src 'none'/);
});

// The build lowers syntax for the oldest browsers, but adds no missing method or CSS feature.
test("it uses nothing known to be absent from the oldest browsers", () => {
  const methods = /\.(toSorted|toReversed|toSpliced|with|groupBy|fromAsync|withResolvers|union|showPopover)\(/g;
  const styles = /:has\(|color-mix\(|light-dark\(|text-wrap:|subgrid|@scope|\d(r?lh)\b(?=[;}])/g;
  assert.deepEqual([page.match(methods), page.match(/<style>.*?<\/style>/s)[0].match(styles)], [null, null]);
});
