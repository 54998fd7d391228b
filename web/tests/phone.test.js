// On a phone, the numbers and the errors are near the input.

import assert from "node:assert/strict";
import { beforeEach, test } from "node:test";
import { PAGE, link, shown } from "./browser.js";
import { page, turnTo } from "./user.js";

const HEIGHT = 700;

beforeEach(() => page.setViewportSize({ width: 375, height: HEIGHT }));

/** The pixels from the bottom of one thing to the top of another. */
async function gap(above, below) {
  const [first, second] = [await page.locator(above).boundingBox(), await page.locator(below).boundingBox()];
  return second.y - first.y - first.height;
}

test("the numbers of every kind start on the first screen", async () => {
  await page.goto(PAGE);
  for (const kind of await page.locator("#kinds button").all()) {
    await kind.click();
    await shown(page, "h_vector");
    const { y, height } = await page.locator("#numbers dd").first().boundingBox();
    assert.ok(y + height <= HEIGHT, await kind.textContent());
  }
});

test("an error stands right under the field or the text that was edited, which stays in place", async () => {
  await page.goto(PAGE);
  await shown(page, "h_vector");
  const before = await page.locator("#field-lambda").boundingBox();
  await page.fill("#field-lambda", "5 x");
  const underTheField = await gap("#field-lambda", ".refusal");
  assert.ok(underTheField > 0 && underTheField < 50);
  assert.deepEqual(await page.locator("#field-lambda").boundingBox(), before);
  await turnTo("Text");
  const underTheText = await gap("#input", ".refusal");
  assert.ok(underTheText > 0 && underTheText < 50);
});

test("a text that fills no fields is shown, and a kind without a board shows its fields", async () => {
  await page.goto(link("matrix 3 x"));
  await page.waitForSelector(".refusal");
  assert.equal(await page.isVisible("#input"), true);
  await turnTo("Board");
  await page.getByRole("button", { name: "Pair" }).click();
  assert.deepEqual([await page.isVisible("#field-v"), await page.isVisible('[value="board"]')], [true, false]);
});
