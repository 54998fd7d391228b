// The Betti table.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { groth, link, shown } from "./browser.js";
import { handle, page, rowsOf } from "./user.js";

const TABLE = "#betti > :not(.stale) table";

const caption = () => page.textContent("#betti > :not(.stale) .convention");

/** The table is the one that the command prints, from its totals on. */
async function isTableOf(words) {
  const lines = groth(["betti", ...words.split(" ")]).match(/^ *(total|\d+):.*/gm);
  assert.deepEqual(
    (await rowsOf(TABLE)).slice(1),
    lines.map((line) => line.trim().split(/ +/)),
  );
}

test("a small table comes unasked, and a large one waits for a click", async () => {
  await page.goto(link("matrix 3 x 4\nminors 2"));
  await isTableOf("--matrix 3x4 --minors 2");
  assert.deepEqual([await shown(page, "betti-type"), await shown(page, "betti-level")], ["3", "yes"]);
  assert.match(await caption(), /of the ring, over the rationals/);
  await page.fill("#input", "matrix 9 x 9\nminors 4");
  await page.click("#betti > :not(.stale) button:text('Compute')");
  await isTableOf("--matrix 9x9 --minors 4");
});

test("the flags of a pasted command are heeded, and entries that are not proved keep their marks", async () => {
  const words = "--matrix 5x5 --minors 2 --length 3 --field=3";
  await page.goto(link(`groth betti ${words}`));
  await isTableOf(words);
  assert.match(await caption(), /characteristic 3\..*with \* could be smaller.*later columns are left out/);
  assert.equal(await page.locator("#messages .note").count(), 0);
  await page.fill("#input", "groth betti --matrix 3x3 --minors 2");
  await isTableOf("--matrix 3x3 --minors 2");
});

test("the controls change the table and its download, and a tangent cone is named", async () => {
  const pair = "629457183 214367598";
  await page.goto(link(`groth betti ${pair}`));
  await isTableOf(pair);
  assert.match(await caption(), /of the tangent cone/);
  await page.getByLabel("without linear forms").check();
  await page.getByLabel("last column").fill("2");
  await isTableOf(`${pair} --prune --length 2`);
  const [download] = await Promise.all([page.waitForEvent("download"), handle("Betti table").click()]);
  const expected = groth(`betti ${pair} --prune --length 2 --format latex`.split(" "));
  assert.equal(readFileSync(await download.path(), "utf8"), expected);
});

test("a control that holds no number, or no prime, gets an error and no table", async () => {
  await page.goto(link("groth betti --matrix 3x3 --minors 2 --length two"));
  assert.match(await page.textContent("#betti .refusal"), /whole number/);
  await page.getByLabel("last column").fill("");
  await page.getByLabel("modulo the prime").fill("6");
  assert.match(await page.textContent("#betti > :not(.stale) .refusal"), /prime/);
  assert.equal(await page.locator(TABLE).count(), 0);
});

test("the prime 0 is the rationals, and a refusal names the true range", async () => {
  await page.goto(link("matrix 3 x 3\nminors 2"));
  for (const [prime, words] of [
    ["1048573", /in characteristic 1048573\./],
    ["0", /of the ring, over the rationals/],
  ]) {
    await page.getByLabel("modulo the prime").fill(prime);
    await isTableOf(`--matrix 3x3 --minors 2 --field ${prime}`);
    assert.match(await caption(), words);
  }
  for (const prime of ["1048583", "1", "-3", "two"]) {
    assert.throws(() => groth(`betti --matrix 3x3 --minors 2 --field=${prime}`.split(" ")));
    await page.getByLabel("modulo the prime").fill(prime);
    assert.match(await page.textContent("#betti > :not(.stale) .refusal"), /no prime below 2\^20.*0 for the rationals/);
  }
});

test("a mistake in a control is still named at the next problem, small or large", async () => {
  for (const [label, words] of [
    ["modulo the prime", /no prime/],
    ["last column", /whole number/],
  ]) {
    await page.goto(link("matrix 3 x 3\nminors 2"));
    await page.getByLabel(label).fill("x");
    for (const input of ["matrix 3 x 4\nminors 2", "matrix 9 x 9\nminors 4"]) {
      await page.fill("#input", input);
      assert.match(await page.textContent("#betti > :not(.stale) .refusal"), words);
    }
  }
});

test("a table has a sign at each edge that hides some of it, and at no other", async () => {
  const signs = () =>
    page.$eval("#betti .scrolling", (frame) =>
      ["::before", "::after"].map((edge) => getComputedStyle(frame, edge).content),
    );
  await page.goto(link("groth betti --matrix 5x7 --minors 2"));
  await page.getByText("Scroll it sideways").waitFor();
  assert.deepEqual(await signs(), ["none", '"→"']);
  await page
    .locator("#betti th")
    .getByText("24", { exact: true })
    .evaluate((last) => last.scrollIntoView());
  await page.waitForSelector(".more-left");
  assert.deepEqual(await signs(), ['"←"', "none"]);
  await page.fill("#input", "matrix 2 x 3\nminors 2");
  await page.waitForSelector(TABLE);
  await page.getByText("Scroll it sideways").waitFor({ state: "hidden" });
  assert.deepEqual(await signs(), ["none", "none"]);
});
