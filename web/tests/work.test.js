// Nothing that a user has entered is lost, and nothing moves under the pointer.

import assert from "node:assert/strict";
import { test } from "node:test";
import { PAGE, link, shown } from "./browser.js";
import { centre, drag, dragAndDrop, handle, page, text, turnTo } from "./user.js";

const places = async () => [
  await page.evaluate(() => scrollY),
  await page.locator("#frame").boundingBox(),
  await page.locator("#input").boundingBox(),
];

test("a drag on a scrolled page moves a corner by just so much", async () => {
  await page.setViewportSize({ width: 1366, height: 768 });
  await page.goto(PAGE);
  await page.waitForSelector("#figure img");
  await page.evaluate(() => scrollTo(0, 170));
  const before = await places();
  assert.equal(before[0], 170);
  await drag("lower right corner", 0, 1);
  assert.equal(await shown(page, "variables"), "25");
  await page.mouse.up();
  assert.match(await text(), /^lambda = 6 6 6 6 3 3\nmu = 3 2\n/);
  assert.deepEqual(await places(), before);
});

for (const [width, height] of [
  [1366, 500],
  [375, 700],
]) {
  test(`at the width ${width}, no error, warning, other form or shorter answer moves the input`, async () => {
    await page.setViewportSize({ width, height });
    await page.goto(link("groth singularities 34512"));
    await page.waitForSelector("#singularities img");
    await page.evaluate(() => scrollTo(0, document.body.scrollHeight));
    const end = await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => done(scrollY))));
    await page.goto(link("symmetric, matrix 3 x 3, minors 2"));
    assert.equal(await shown(page, "variables"), "6");
    assert.equal(await page.evaluate(() => scrollY), end);

    if (await page.isVisible("#panels")) await turnTo("Text");
    await page.locator("#input").scrollIntoViewIfNeeded();
    await page.focus("#input");
    const before = await places();
    for (const [input, sign] of [
      ["matrix 4 x 4\nmark (3, 1) 2", ".refusal"],
      ["lambda = 32 0\nminors 2", "#messages .note"],
      ["lambda = 5 5 2\nminors 2", '[data-key="h_vector"]'],
    ]) {
      await page.fill("#input", input);
      await page.waitForSelector(sign);
      assert.deepEqual(await places(), before, input);
    }
  });
}

test("old answers stay in place, marked as out of date, until the new ones come", async () => {
  await page.goto(link("matrix 3 x 3\nminors 2"));
  assert.equal(await shown(page, "h_vector"), "1, 4, 1");
  await page.fill("#input", "matrix 3 x");
  await page.waitForSelector(".refusal");
  assert.match(await page.textContent("#numbers .stale"), /1, 4, 1/);
  const badge = await page.$eval("#numbers .stale", (old) => getComputedStyle(old, "::after").content);
  assert.equal(badge, '"out of date"');
  assert.equal(await handle("JSON").isDisabled(), true);

  await page.fill("#input", "matrix 400 x 400\nminors 150");
  assert.equal(await shown(page, "regularity"), "37399");
  assert.match(await page.textContent('[data-row="h_vector"].waiting s'), /1, 4, 1/);
  await page.click("#stop");
  assert.equal(await page.textContent('[data-row="h_vector"]'), "not computed");
});

test("a shape without marks is drawn, and a click marks that shape", async () => {
  await page.goto(PAGE);
  await page.waitForSelector(".fraction");
  await page.fill("#input", "lambda = 9 9 9 9 7 7 5\nmu = 3 2");
  await page.getByText("no marks yet").waitFor();
  assert.equal(await page.locator("#board .cell").count(), 50);
  assert.equal(await page.locator(".refusal").count(), 0);
  await handle("lower corner (4,0)").click();
  assert.equal(await text(), "lambda = 9 9 9 9 7 7 5\nmu = 3 2\nmark (4, 0) 2");
});

test("the board and the fields cannot write over a text that they do not show", async () => {
  await page.goto(PAGE);
  const point = await centre("lower border (2,0)");
  const typed = "lambda = 9 9 9 9 7 7 5\nmu = 3 2\nmark (3,";
  await page.fill("#input", typed);
  await page.mouse.click(...point);
  await page.waitForSelector(".refusal");
  await page.mouse.click(...(await centre("lower border (5,3)")));
  await handle("lower border (5,3)").press("Enter");
  assert.equal(await page.getByLabel("shape λ").isDisabled(), true);
  assert.equal(await text(), typed);
});

test("one history covers typing, drawing, fields, examples, kinds and links", async () => {
  await page.goto(link("# mine\nmatrix 4 x 4\nminors"));
  const states = [await text()];
  for (const edit of [
    () => page.press("#input", "Control+End").then(() => page.keyboard.type(" 2 ")),
    () => dragAndDrop("lower right corner", 2, 3),
    () => dragAndDrop("lower right corner", -1, 0),
    () => page.getByLabel("size of the minors").fill("3"),
    () => page.selectOption("#examples", { label: "A Schubert variety" }),
    () => handle("Rank conditions").click(),
    () => page.goto(link("3412 1324")).then(() => page.getByLabel("larger v").waitFor()),
  ]) {
    await edit();
    states.push(await text());
  }
  assert.equal(new Set(states).size, 8);
  await page.focus("#input");
  for (const state of states.toReversed().slice(1)) {
    await page.keyboard.press("Control+z");
    assert.equal(await text(), state);
  }
  assert.equal(await page.isDisabled("#undo"), true);
  await page.click("#redo");
  await page.keyboard.press("Control+Shift+z");
  assert.equal(await text(), "matrix 6 x 7\nminors 2");
  assert.equal(await shown(page, "variables"), "42");
  await page.click("#undo");
  assert.equal(await shown(page, "variables"), "16");
  assert.equal(await page.locator("#board .cell").count(), 16);
});
