// The page's size and speed beside their targets, and its screenshots: `node tests/measure.js FOLDER`.
// GROTH names a release build of the command.

import { statSync } from "node:fs";
import { PAGE, ask, groth, launch } from "./browser.js";

const B60 = "lambda = 60^45 45^15\nmu = 15^15\nminors 21";
const median = (all) => all.toSorted((a, b) => a - b)[all.length >> 1];

function seconds(work) {
  const start = performance.now();
  return Promise.resolve(work()).then(() => (performance.now() - start) / 1000);
}

const browser = await launch();
const page = await browser.newPage({ viewport: { width: 1366, height: 1130 } });
// The page's own clock, since Playwright looks for an element only at intervals.
await page.addInitScript(() => {
  const look = () => (globalThis.firstSeries ??= document.querySelector(".fraction") && performance.now());
  new MutationObserver(look).observe(document, { childList: true, subtree: true });
});
await page.goto(PAGE);
await page.waitForSelector(".fraction");
const first = await page.evaluate(() => globalThis.firstSeries / 1000);
await page.waitForSelector("#betti table");
await page.waitForSelector("#figure img");
const folder = process.argv[2];
if (folder) {
  await page.screenshot({ path: `${folder}/page.png` });
  await page.setViewportSize({ width: 375, height: 700 });
  await page.screenshot({ path: `${folder}/narrow.png`, fullPage: true });
}

const [ours, native] = [[], []];
for (let run = 0; run < 5; run++) {
  const [reply] = await ask(page, [{ input: B60, request: { command: "hilbert", only: "h-vector" } }]);
  ours.push(reply.seconds);
  native.push(await seconds(() => groth(["hilbert", "-", "--only", "h-vector", "--threads", "1"], B60)));
}
await browser.close();

console.log(`the file: ${(statSync(new URL(PAGE)).size / 1e6).toFixed(2)} MB; the target is under 5`);
console.log(`the first series: ${first.toFixed(2)} s; the target is 1`);
console.log(
  `B(60) in a new worker: ${median(ours).toFixed(2)} s, ${(median(ours) / median(native)).toFixed(1)} times the command; the target is 10`,
);
