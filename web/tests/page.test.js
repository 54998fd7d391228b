// The page, as a user handles it.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { PAGE, groth, link, shown } from "./browser.js";
import { centre, handle, page, text } from "./user.js";

const SLOW = "matrix 400 x 400\nminors 150";

test("it opens with Example 5.1, and every example of the menu gets its series and a figure", async () => {
  await page.goto(PAGE);
  assert.deepEqual([await shown(page, "regularity"), await shown(page, "h_vector")], ["4", "1, 7, 18, 24, 12"]);
  assert.equal(await page.textContent(".fraction"), "1 + 7t + 18t2 + 24t3 + 12t4 over (1 − t)14");
  for (const label of (await page.locator("#examples option").allTextContents()).slice(1)) {
    await page.selectOption("#examples", { label });
    await page.waitForSelector("#numbers > :not(.stale) dd:not(.waiting) .fraction");
    await page.waitForFunction(() => document.querySelector("#figure > :not(.stale) img")?.naturalWidth > 0);
    await page.waitForSelector("#status:not(.busy)", { state: "attached" });
    assert.equal(await page.locator(".refusal").count(), 0, label);
  }
});

test("the drawing and the text follow each other", async () => {
  await page.goto(link("matrix 4 x 4\nminors 2"));
  const [corner, inside] = [
    await centre("lower corner (4,0)"),
    [(await centre("lower border (4,1)"))[0], (await centre("lower border (2,0)"))[1]],
  ];
  await page.mouse.move(...corner);
  await page.mouse.down();
  await page.mouse.move(...inside, { steps: 4 });
  await page.mouse.up();
  assert.equal(await text(), "lambda = 4 4 3 3\nminors 2");
  assert.equal(
    await shown(page, "multiplicity"),
    groth(["hilbert", "-", "--only", "multiplicity"], await text()).trim(),
  );

  await handle("upper corner (0,4)").press("ArrowDown");
  await page.keyboard.press("ArrowLeft");
  assert.equal(await text(), "lambda = 4 4 3 3\nmu = 2\nminors 2");
  await handle("lower right corner").press("ArrowDown");
  await page.touchscreen.tap(...(await centre("lower border (5,2)")));
  await handle("(5,1), mark of size 2").press("+");
  await handle("(2,0), mark").click();
  await handle("(2,0), mark").click();
  assert.equal(await text(), "lambda = 4 4 3 3 3\nmu = 2\nmark (5, 1) 3\nmark (5, 2) 2");

  await page.fill("#input", "matrix 2 x 3\nmark (2,1) 2");
  await handle("lower border (2,1), mark of size 2").waitFor();
  assert.equal(await page.locator("#board .cell").count(), 6);
});

test("slow work shows its progress, stops, and never leaves a stale answer", async () => {
  await page.goto(link(SLOW));
  await page.waitForSelector("#bar[value]");
  await page.click("#stop");
  await page.locator("#numbers").getByText("Stopped").waitFor();
  assert.equal(await page.isVisible("#stop"), false);
  await page.fill("#input", `${SLOW}\n`);
  await page.waitForSelector("#bar[value]");
  await page.fill("#input", "456123 145236");
  assert.doesNotMatch(String(await page.locator("[data-key]").allTextContents()), /37399/);
  assert.deepEqual([await shown(page, "h_vector"), await shown(page, "regularity")], ["1, 4, 1", "2"]);
  assert.doesNotMatch(await page.textContent("#numbers"), /37399/);
  await page.waitForSelector("#stop", { state: "hidden" });
});

test("a link shares the input, and text in it stays text", async () => {
  await page.goto(PAGE);
  await page.fill("#input", "--asm 0 1 0; 1 -1 1; 0 1 0");
  await page.waitForSelector('[data-key="depth"]');
  const other = await page.context().newPage();
  await other.goto(page.url());
  assert.equal(await shown(other, "components"), "(2,3,1), (3,1,2)");

  const markup = '<img src=x onerror="alert(1)"></script>';
  await page.goto(link(`matrix 2 x 2\nminors ${markup}`));
  await page.reload();
  assert.match(await page.textContent(".refusal"), /line 2, column 8/);
  assert.equal(await page.textContent(".refusal code"), `minors ${markup} `);
  assert.deepEqual([await page.textContent("mark"), await page.locator("img").count()], ["<", 0]);
});

test("a limit names the command", async () => {
  await page.goto(link("--matrix 9000x9000 --minors 2"));
  assert.equal(await page.textContent(".refusal pre"), "groth invariants --matrix 9000x9000 --minors 2");
  await page.fill("#input", "matrix 4000 x 4000\nminors 2000");
  assert.equal(await page.textContent("#numbers .refusal pre"), "groth hilbert my.ladder --only series --format json");
});

test("long numbers are cut, and copied whole", async () => {
  const ladder = "matrix 20 x 20\nminors 8";
  await page.goto(link(ladder));
  assert.match(await shown(page, "multiplicity"), /….*digits/);
  await page.getByRole("button", { name: "Copy the whole multiplicity" }).click();
  await page.getByText("copied").waitFor();
  assert.equal(
    `${await page.evaluate(() => navigator.clipboard.readText())}\n`,
    groth(["hilbert", "-", "--only", "multiplicity"], ladder),
  );
});

test("the terms, zip and the singularities are a click away, and the downloads are the command's", async () => {
  const pair = ["456123", "145236"];
  await page.goto(link(pair.join(" ")));
  await page.click("details:has(#terms) summary");
  const terms = groth(["expand", ...pair])
    .replace(/[_()*]/g, "")
    .replaceAll("-", "−")
    .replaceAll("\n", " ");
  assert.equal(await shown(page, "grothendieck"), `Gv, w = ${terms.slice(2).trim()}`);
  await page.click("details:has(#zip) summary");
  assert.equal(await shown(page, "zip-bound"), String(JSON.parse(groth(["zip", ...pair, "--format", "json"])).zip));
  await page.click("details:has(#singularities) summary");
  assert.equal(await shown(page, "locus-w"), "632541");
  for (const [name, words] of Object.entries({
    LaTeX: ["hilbert", "--format", "latex"],
    TikZ: ["draw", "--format", "tikz"],
    SVG: ["draw", "--format", "svg"],
    JSON: ["hilbert", "--format", "json"],
    Macaulay2: ["export"],
  })) {
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("button", { name, exact: true }).click(),
    ]);
    assert.equal(readFileSync(await download.path(), "utf8"), groth([...words, ...pair]), name);
  }
});

test("it fits a phone", async () => {
  await page.setViewportSize({ width: 340, height: 700 });
  await page.goto(link("matrix 20 x 30\nminors 8"));
  await Promise.all([page.waitForSelector(".fraction"), page.waitForSelector("#figure img")]);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 340);
});

test("the file has under 5 MB", () => {
  assert.ok(readFileSync(new URL(PAGE)).length < 5_000_000);
});
