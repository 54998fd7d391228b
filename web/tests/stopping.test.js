// Work ends only when the user stops it, and can then be started again.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { groth, link, shown } from "./browser.js";
import { handle, holdBack, page, release, untilHeld } from "./user.js";

const WORDS = "--matrix 3x3 --minors 2";

const download = (name) => page.locator("#downloads").getByRole("button", { name }).click();
const startAgain = (part) => page.locator(part).getByRole("button", { name: "Start again" }).click();
const output = (words) => groth(words.split(" "));

async function saved(action) {
  const [file] = await Promise.all([page.waitForEvent("download"), action()]);
  return readFileSync(await file.path(), "utf8");
}

test("neither a second download nor an edit ends the first, which says whose it is", async () => {
  await holdBack("latex");
  await page.goto(link(WORDS));
  await download("Betti table");
  await download("Betti table");
  assert.equal(await saved(() => download("JSON")), output(`hilbert ${WORDS} --format json`));
  await page.fill("#input", "3412 1324");
  assert.equal(await shown(page, "h_vector"), "1, 1");
  assert.equal(await page.textContent("#saving"), `Making betti.tex for “${WORDS}”…`);
  assert.equal(await saved(release), output(`betti ${WORDS} --format latex`));
  assert.equal(await page.textContent("#saving"), `Made betti.tex for “${WORDS}”.`);
});

test("a download that is stopped says so, and starts again", async () => {
  await holdBack("latex");
  await page.goto(link(WORDS));
  await download("LaTeX");
  await page.click("#stop");
  assert.match(await page.textContent("#saving .finished"), /no groth.tex.*Stopped/);
  await release();
  assert.equal(await saved(() => startAgain("#saving")), output(`hilbert ${WORDS} --format latex`));
});

test("a download that is refused says why", async () => {
  await page.goto(`${link(WORDS)}&field=6`);
  await handle("Betti table").click();
  assert.match(await page.textContent("#saving"), /no betti.tex.*no prime/);
});

for (const [part, word, input, key, value] of [
  ["#messages", '"request":null', WORDS, "h_vector", "1, 4, 1"],
  ["#numbers", "series", WORDS, "h_vector", "1, 4, 1"],
  ["#betti", '"betti"', `groth betti ${WORDS}`, "betti-length", "4"],
  ["#zip", '"zip"', `groth zip ${WORDS}`, "zip-bound", "2"],
]) {
  test(`after Stop, a button in ${part} starts its work again`, async () => {
    await holdBack(word);
    await page.goto(link(input));
    await untilHeld();
    await page.click("#stop");
    await release();
    await startAgain(part);
    assert.equal(await shown(page, key), value);
  });
}
