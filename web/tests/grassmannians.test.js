// Varieties in a Grassmannian, on the board and in the answers.

import assert from "node:assert/strict";
import { test } from "node:test";
import { groth, link, shown } from "./browser.js";
import { dragAndDrop, handle, page, rowsOf, text } from "./user.js";

test("clicks draw λ, μ and the point, which stay inside each other, and a drag changes the box", async () => {
  await page.goto(link("grassmannian 2 5"));
  await dragAndDrop("lower right corner", 1, 1);
  assert.equal(await text(), "grassmannian 3, 7");
  for (const [layer, cell, partitions] of [
    ["lambda", "(2,3)", "lambda = 4 2 2"],
    ["mu", "(2,1)", "lambda = 4 2 2\nmu = 1 1"],
    ["at", "(2,3)", "lambda = 4 3 2\nmu = 1 1\nat = 3 3"],
    ["lambda", "(2,1)", "lambda = 4\nmu = 1\nat = 3"],
    ["at", "(1,1)", "lambda = 4\nat = 0"],
    ["lambda", "(1,1)", "lambda = 0\nat = 0"],
  ]) {
    await page.getByLabel("A click changes").selectOption(layer);
    await handle(`cell ${cell}`).click();
    assert.equal(await text(), `grassmannian 3, 7\n${partitions}`);
    const expected = groth(["hilbert", "-", "--only", "variables"], await text());
    assert.equal(await shown(page, "variables"), expected.trim());
  }
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("Enter");
  assert.equal(await text(), "grassmannian 3, 7\nlambda = 2\nat = 0");
});

test("the Plücker ring and the chart at a point are told apart", async () => {
  await page.goto(link("grassmannian 2 4\nlambda = 2 1"));
  assert.deepEqual([await shown(page, "variety_dimension"), await shown(page, "ring_dimension")], ["3", "4"]);
  assert.equal(await page.textContent("#numbers-title"), "The Plücker ring");
  assert.equal(await page.isVisible("#kl-section"), false);
  await page.getByLabel("point", { exact: true }).fill("0");
  assert.equal(await shown(page, "dimension"), "3");
  assert.equal(await page.textContent("#numbers-title"), "The affine chart at the point");
  assert.equal(await shown(page, "kl_polynomial"), "P2143, 4231 = 1 + q");
});

test("the singular locus names its components by partitions, also from a point", async () => {
  const words = "singularities --grassmannian 3,7 --lambda 4,3,1 --format json".split(" ");
  const { components } = JSON.parse(groth(words));
  const expected = components.map((x) => [`(${x.partition.filter((part) => part > 0)})`, String(x.codimension)]);
  assert.equal(expected.length, 2);
  await page.goto(link("grassmannian 3 7\nlambda = 4 3 1\nat = 2 1"));
  await page.click("details:has(#singularities) summary");
  assert.deepEqual(
    (await rowsOf("#singularities tbody")).map((row) => row.slice(0, 2)),
    expected,
  );
  assert.equal(await shown(page, "locus-dimension"), "8");
});

test("a point outside the variety gets an error, and no numbers", async () => {
  await page.goto(link("grassmannian 2 4\nlambda = 1\nat = 2"));
  assert.match(await page.textContent("#messages .refusal"), /not in the variety/);
  assert.equal(await page.locator("[data-key]").count(), 0);
});

test("counts beyond 32 bits are those of the command", async () => {
  const keys = ["variables", "ring_codimension", "projective_dimension"];
  const words = "--grassmannian 20,40";
  const answer = JSON.parse(groth(`hilbert ${words} --only ${keys} --format json`.split(" ")));
  assert.ok(answer.variables > 2 ** 32);
  await page.goto(link(words));
  for (const key of keys) assert.equal(await shown(page, key), String(answer[key]));
  assert.equal(await page.locator("#numbers .note").count(), 0);
});
