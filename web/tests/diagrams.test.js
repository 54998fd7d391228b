// The Dynkin diagram beside the fields, and the shifted shapes on the board.

import assert from "node:assert/strict";
import { test } from "node:test";
import { PAGE, groth, link, shown } from "./browser.js";
import { dragAndDrop, handle, page, text, turnTo } from "./user.js";

const node = (number) => page.getByRole("button", { name: `node ${number}`, exact: true });
const drawn = (type) => page.waitForSelector(`#nodes [aria-label="The Dynkin diagram of ${type}"]`);

/** The edges as they stand on the screen, such as `2=>3` for two lines with an arrow to the node 3. */
function edges() {
  return page.$eval("#nodes svg", (drawing) => {
    const nodes = Array.from(drawing.querySelectorAll("g"), (one) => {
      const { e: x, f: y } = one.transform.baseVal[0].matrix;
      return { x, y, label: one.textContent };
    });
    const near = (x, y) => nodes.find((one) => Math.hypot(one.x - x.baseVal.value, one.y - y.baseVal.value) < 6);
    const bonds = Map.groupBy(drawing.querySelectorAll("line"), ({ x1, y1, x2, y2 }) =>
      [near(x1, y1).label, near(x2, y2).label].sort().join(),
    );
    const arrows = Array.from(drawing.querySelectorAll("polyline"), ({ points }) => [points[0].x, points[1].x]);
    return Array.from(bonds, ([ends, { length }]) => {
      const [a, b] = ends.split(",").map((label) => nodes.find((one) => one.label === label));
      const [tail, tip] = arrows.find(([x]) => length > 1 && (x - a.x) * (x - b.x) < 0) ?? [];
      const line = " -=≡"[length];
      return a.label + (length === 1 ? line : tip > tail === b.x > a.x ? `${line}>` : `<${line}`) + b.label;
    }).sort();
  });
}

test("the diagrams are those of Bourbaki's plates, with each arrow to the shorter root", async () => {
  await page.goto(link("--type B3 --schubert-variety s1"));
  for (const [type, expected] of Object.entries({
    A3: "1-2 2-3",
    B4: "1-2 2-3 3=>4",
    C3: "1-2 2<=3",
    D3: "1-2 1-3",
    D5: "1-2 2-3 3-4 3-5",
    E6: "1-3 2-4 3-4 4-5 5-6",
    E8: "1-3 2-4 3-4 4-5 5-6 6-7 7-8",
    F4: "1-2 2=>3 3-4",
    G2: "1<≡2",
    A1xD4xB2: "2-3 3-4 3-5 6=>7",
  })) {
    await page.fill("#field-type", type);
    await drawn(type);
    assert.equal((await edges()).join(" "), expected, type);
  }
});

test("a menu chooses the type, and its diagram stands while an element is wrong or missing", async () => {
  await page.goto(PAGE);
  await handle("Pair").click();
  await page.selectOption("#form", "weylPair");
  await page.getByLabel("Choose a type").selectOption("G2");
  assert.match(await page.textContent("#messages .refusal"), /G2 has no node 3/);
  await drawn("G2");
  await page.getByLabel("larger v").fill("");
  await page.getByLabel("Choose a type").selectOption("F4");
  await page.waitForURL(/F4/);
  await page.reload();
  await drawn("F4");
  await page.fill("#field-type", "F5");
  await page.waitForSelector("#nodes svg", { state: "detached" });
});

test("a name marks its nodes, and clicks on them give another space", async () => {
  await page.goto(link("OG(5,12)"));
  await handle("the name of a space").click();
  await drawn("D6");
  assert.deepEqual(await page.locator('#nodes [aria-pressed="true"]').allTextContents(), ["5", "6"]);
  await node(5).click();
  assert.deepEqual([await text(), await shown(page, "multiplicity")], ["--space OG(6,12)", "286"]);
  assert.equal(await page.locator("#board .cell:visible").count(), 15);
  await node(6).click();
  assert.equal(await text(), "--space OG(6,12)");
  await node(1).click();
  await node(6).press("Enter");
  assert.deepEqual([await text(), await shown(page, "multiplicity")], ["--space D6/P1", "2"]);
  assert.equal(await page.isVisible("#board"), false);
  await page.click("#undo");
  assert.equal(await text(), "--space D6/P1,6");
  await page.getByLabel("Choose a space").selectOption("E7/P7");
  assert.equal(await shown(page, "multiplicity"), "13110");
});

test("a click keeps the other coefficients of a weight, and mends one of another type", async () => {
  await page.goto(link("--type B3 --weight 2,0,0 --opposite s1"));
  await node(3).click();
  assert.equal(await text(), "--type B3\n--weight 2,0,1\n--opposite s1");
  await page.fill("#field-type", "G2");
  await drawn("G2");
  await node(2).click();
  assert.equal(await text(), "--type G2\n--weight 0,1\n--opposite s1");
  assert.equal(await shown(page, "multiplicity"), "18");
});

test("on a phone, a finger chooses a node of a diagram that is wider than the page", async () => {
  await page.setViewportSize({ width: 340, height: 700 });
  await page.goto(link("--space A11/P1,2"));
  await node(11).tap();
  assert.equal(await text(), "--space A11/P1,2,11");
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 340);
  await turnTo("Text");
  assert.equal(await page.isVisible("#diagram"), false);
});

test("the diagram of E8 is seen whole in the narrowest column", async () => {
  await page.setViewportSize({ width: 1100, height: 800 });
  await page.goto(link("--space E8/P8"));
  const [last, place] = [await node(8).boundingBox(), await page.locator("#diagram").boundingBox()];
  assert.ok(last.x + last.width <= place.x + place.width);
});

test("clicks draw strict partitions in the shifted staircase, and a drag changes the space", async () => {
  await page.goto(link("--space LG(3,6)"));
  await dragAndDrop("lower right corner", 1, 1);
  assert.deepEqual([await text(), await shown(page, "multiplicity")], ["--space LG(4,8)", "768"]);
  for (const [layer, cell, partitions] of [
    ["lambda", "(2,4)", "--lambda 4 2 1"],
    ["mu", "(2,2)", "--lambda 4 2 1\n--mu 2 1"],
    ["at", "(2,4)", "--lambda 4 3 1\n--mu 2 1\n--at 4 3"],
    ["lambda", "(1,2)", "--lambda 1\n--mu 1\n--at 1"],
    ["lambda", "(3,3)", "--lambda 3 2 1\n--mu 1\n--at 1"],
  ]) {
    await page.getByLabel("A click changes").selectOption(layer);
    await handle(`cell ${cell}`).click();
    assert.equal(await text(), `--space LG(4,8)\n${partitions}`);
    const expected = groth(["hilbert", "-", "--only", "ring_dimension"], (await text()).replaceAll("--", ""));
    assert.equal(
      await page.locator('[data-key="dimension"], [data-key="ring_dimension"]').textContent(),
      expected.trim(),
    );
  }
  await handle("lower right corner").press("ArrowLeft");
  await handle("lower right corner").press("ArrowUp");
  assert.equal(await text(), "--space LG(2,4)\n--mu 1\n--at 1");
});

test("a word in OG(n,2n) is drawn as its shape, in a staircase of n − 1 rows", async () => {
  await page.goto(link("--type D5 --weight 0,0,0,0,1 --schubert-variety s4s2s3s5"));
  await page.waitForSelector('#board[aria-disabled="false"]');
  const cells = (look) =>
    page.$$eval(look, (all) => all.map((one) => `${one.y.baseVal.value}${one.x.baseVal.value}`).sort());
  assert.deepEqual(await cells("#board .lambda"), ["00", "01", "02", "11"]);
  assert.equal((await cells("#board .cell")).length, 10);
  assert.deepEqual(
    [await page.inputValue("#field-space"), await page.inputValue("#field-lambda")],
    ["OG(5,10)", "3 1"],
  );
});
