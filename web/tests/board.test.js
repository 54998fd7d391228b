// Marks, and the shapes of each family on the board.

import assert from "node:assert/strict";
import { test } from "node:test";
import { groth, link, shown } from "./browser.js";
import { centre, drag, dragAndDrop, handle, page, swipe, text, turnTo } from "./user.js";

test("after a click on a mark, + and − change its size", async () => {
  await page.goto(link("matrix 4 x 5\nminors 2"));
  await handle("(4,0), mark").click();
  await page.keyboard.press("+");
  assert.equal(await text(), "matrix 4 x 5\nminors 3");
  await handle("lower border (4,2)").click();
  await page.waitForSelector('[data-key="h_vector"]');
  await page.keyboard.press("-");
  assert.equal(await text(), "matrix 4 x 5\nmark (4, 0) 3\nmark (4, 2) 1");
  await handle("Make the chosen mark larger").tap();
  assert.equal(await text(), "matrix 4 x 5\nmark (4, 0) 3\nmark (4, 2) 2");
  await page.keyboard.press("Delete");
  assert.equal(await text(), "matrix 4 x 5\nminors 3");
});

test("the cells of the largest drawing can be hit on a phone, and a larger one leaves no drawing", async () => {
  await page.setViewportSize({ width: 340, height: 700 });
  await page.goto(link("matrix 40 x 40\nminors 39"));
  await turnTo("Board");
  await handle("lower border (40,30)").tap();
  assert.equal(await text(), "matrix 40 x 40\nmark (40, 0) 39\nmark (40, 30) 2");
  assert.ok((await handle("lower border (40,31)").boundingBox()).width >= 24);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 340);
  await turnTo("Text");
  await page.fill("#input", "matrix 41 x 41\nminors 40");
  await turnTo("Board");
  await page.getByText("up to 40 rows").waitFor();
  assert.equal(await page.locator("#board .cell").count(), 0);
});

test("a finger drags a corner, and does not scroll the page", async () => {
  await page.setViewportSize({ width: 375, height: 700 });
  await page.goto(link("matrix 4 x 4\nminors 2"));
  await turnTo("Board");
  await swipe("lower right corner", 2, 0);
  assert.equal(await text(), "matrix 6 x 4\nminors 2");
});

test("a symmetric ladder is drawn on either side of its diagonal", async () => {
  await page.goto(link("symmetric\nmatrix 6 x 6\nminors 2"));
  await dragAndDrop("lower corner (6,6)", -3, -1);
  assert.equal(await text(), "symmetric\nlambda = 6 6 6 5 5 3\nminors 2");
  await dragAndDrop("upper corner (0,0)", 2, 1);
  assert.equal(await text(), "symmetric\nlambda = 6 6 6 5 5 3\nmu = 2 1\nminors 2");
  await dragAndDrop("lower corner (5,3)", 0, -1);
  assert.equal(await text(), "symmetric\nlambda = 6 6 5 5 5 2\nmu = 2 1\nminors 2");
  await handle("lower left corner").press("ArrowDown");
  assert.equal(await text(), "symmetric\nlambda = 7 7 7 6 6 6 3\nmu = 2 1\nminors 2");
  await handle("(7,3), mark").click();
  await page.keyboard.press("+");
  await handle("(3,7), mark of size 3").waitFor();
  assert.equal(await text(), "symmetric\nlambda = 7 7 7 6 6 6 3\nmu = 2 1\nmark (3, 7) 3\nmark (6, 6) 2");
  assert.equal(await shown(page, "h_vector"), groth(["hilbert", "-", "--only", "h-vector"], await text()).trim());
});

const TWO_MARKS = "# mine\nmatrix 5 x 6\nmark (3, 0) 2\nmark (5, 2) 3";
const withMarks = (...marks) => ["matrix 5 x 6", ...marks.map((mark) => `mark ${mark}`)].join("\n");

test("the mouse moves a mark along the border, in one step, and never onto another", async () => {
  await page.goto(link(TWO_MARKS));
  await handle("(5,2), mark").click();
  await dragAndDrop("(5,2), mark", -1, 1);
  assert.equal(await text(), withMarks("(3, 0) 2", "(5, 3) 3"));
  assert.equal(await shown(page, "h_vector"), groth(["hilbert", "-", "--only", "h-vector"], await text()).trim());
  await dragAndDrop("(3,0), mark", 2, 3);
  assert.equal(await text(), withMarks("(5, 2) 2", "(5, 3) 3"));
  await page.click("#undo");
  await page.click("#undo");
  assert.equal(await text(), TWO_MARKS);
});

test("a finger moves a mark, also off a corner", async () => {
  await page.setViewportSize({ width: 375, height: 700 });
  await page.goto(link("matrix 5 x 6\nminors 2"));
  await turnTo("Board");
  await swipe("(5,0), mark", -1, 0);
  assert.equal(await text(), withMarks("(4, 0) 2"));
  await swipe("(4,0), mark", -2, 0);
  assert.equal(await text(), withMarks("(2, 0) 2"));
});

test("the arrows move a mark round a corner and past another, and with Shift they move its corner", async () => {
  await page.goto(link(TWO_MARKS));
  await page.waitForSelector('#board[aria-disabled="false"]');
  await handle("(3,0), mark").focus();
  for (const key of ["ArrowDown", "ArrowDown", "ArrowRight", "ArrowRight"]) await page.keyboard.press(key);
  assert.equal(await text(), withMarks("(5, 2) 3", "(5, 3) 2"));
  await page.fill("#input", "matrix 5 x 6\nminors 2");
  await handle("(5,0), mark").press("Shift+ArrowUp");
  assert.equal(await text(), "lambda = 6 6 6 6 5\nminors 2");
});

test("a mark of a symmetric ladder takes its mirror image along", async () => {
  await page.goto(link("symmetric\nmatrix 5 x 5\nmark (2, 5) 2"));
  await dragAndDrop("(5,2), mark", 0, 1);
  assert.equal(await text(), "symmetric\nmatrix 5 x 5\nmark (3, 5) 2");
  await handle("(3,5), mark").press("ArrowDown");
  assert.equal(await text(), "symmetric\nmatrix 5 x 5\nmark (4, 5) 2");
});

test("a drag or a key that changes nothing leaves the text, Undo and Redo as they were", async () => {
  await page.goto(link(TWO_MARKS));
  await dragAndDrop("lower right corner", 1, 0);
  await page.click("#undo");
  const thereAndBack = async (name, rows, columns) => {
    const start = await centre(name);
    await drag(name, rows, columns);
    assert.notEqual(await text(), TWO_MARKS);
    await page.mouse.move(...start, { steps: 4 });
    await page.mouse.up();
  };
  for (const [index, gesture] of [
    () => dragAndDrop("lower corner (5,0)", 0, 1),
    () => dragAndDrop("lower border (5,4)", -2, 0),
    () => dragAndDrop("(5,2), mark", -2, 0),
    () => dragAndDrop("(5,2), mark", 0, 0.45),
    () => thereAndBack("(5,2), mark", 0, 2),
    () => thereAndBack("lower right corner", 2, 1),
    () => handle("upper corner (0,6)").press("ArrowUp"),
  ].entries()) {
    await gesture();
    const now = [await text(), await page.isEnabled("#undo"), await page.isEnabled("#redo")];
    assert.deepEqual(now, [TWO_MARKS, false, true], `gesture ${index}`);
  }
});
