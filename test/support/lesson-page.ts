import { readFileSync } from "node:fs";
import { nextFrames } from "./page.js";

export const climb = (page, points) => page.click(`.rungs [value="${points}"]`);

export async function mark(page, within, numbers) {
  for (const number of numbers) await page.click(`${within} .pillar-buttons > :nth-child(${number})`);
}

export async function drawing(page, canvas) {
  await nextFrames(page);
  return page
    .locator(canvas)
    .first()
    .evaluate((element) => element.toDataURL());
}

export async function downloadBy(page, button) {
  const [download] = await Promise.all([page.waitForEvent("download"), button.click()]);
  return { name: download.suggestedFilename(), text: readFileSync(await download.path(), "utf8") };
}
