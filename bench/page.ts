// Times the story, the pictures and the page on rooms of 100,000 pillars. docs/benchmark.md has the method.
import { statSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { Page } from "playwright-core";
import { launchBrowser } from "../scripts/browser.js";
import { formatRoom } from "../src/input/format.js";
import { generate, type ShapeName } from "../src/task/generate.js";
import { machine, median, printRow, scratchPath, timeProcess } from "./measure.js";

const SHAPES: ShapeName[] = ["scattered", "chain", "parallel", "tangent"];
const FORMATS = ["svg", "png", "gif", "html"];
const MODES = ["Watch", "Try", "Edit", "Understand"];
const PAN_FRAMES = 90;
const NEXT_PAINT =
  "new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(() => done(performance.now()))))";

const input = scratchPath("room.in");
const seconds = (...words: string[]): string =>
  (timeProcess([process.execPath, "dist/filary.cjs", ...words], input).milliseconds / 1000).toFixed(2);

/** Drags once per frame, zoomed in until the room fills the picture, so that every frame is drawn anew. */
async function framesPerSecond(page: Page): Promise<number> {
  for (const key of ["0", "+"]) await page.keyboard.press(key);
  await page
    .locator("#picture")
    .evaluate((canvas) =>
      canvas.dispatchEvent(new MouseEvent("mousedown", { clientX: 85, clientY: 170, view: window })),
    );
  const before = await page.locator("#picture").screenshot();
  const rate = await page.evaluate<number>(`(async () => {
    const start = await ${NEXT_PAINT};
    for (let frame = 1; frame <= ${PAN_FRAMES}; frame++) {
      dispatchEvent(new MouseEvent("mousemove", { clientX: 85 + 2 * frame, clientY: 170 + frame, view: window }));
      await new Promise(requestAnimationFrame);
    }
    return ${PAN_FRAMES} * 1000 / (performance.now() - start);
  })()`);
  if (before.equals(await page.locator("#picture").screenshot())) throw new Error("The drag did not pan");
  return rate;
}

const browser = await launchBrowser();
console.log(`${machine()}, Chromium ${browser.version()} without a GPU, 1280 × 800`);
printRow("room", "explain s", ...FORMATS.map((format) => `${format} s / MB`), "load s", "least fps");
for (const shape of SHAPES) {
  writeFileSync(input, formatRoom(generate(shape, 100_000, 1)));
  const story = seconds("explain", "--json");
  const files = FORMATS.map((format) => scratchPath(`room.${format}`));
  const pictures = files.map(
    (file) => `${seconds("draw", "-o", file, "--lang", "en")} / ${(statSync(file).size / 1e6).toFixed(1)}`,
  );
  const loads: number[] = [];
  const rates: number[] = [];
  for (const mode of MODES) {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    await page.goto(pathToFileURL(files[3]).href);
    loads.push(await page.evaluate<number>(NEXT_PAINT));
    for (const name of ["To the end", mode]) await page.getByRole("button", { name, exact: true }).click();
    if (mode === "Understand") await page.getByRole("button", { name: "Show", exact: true }).click();
    rates.push(await framesPerSecond(page));
    await page.close();
  }
  printRow(shape, story, ...pictures, (median(loads) / 1000).toFixed(2), Math.min(...rates).toFixed(0));
}
await browser.close();
