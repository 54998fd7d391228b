// The formulas are seen whole, and copied as the command writes them.

import assert from "node:assert/strict";
import { test } from "node:test";
import { groth, link, shown } from "./browser.js";
import { copied, handle, page } from "./user.js";

const output = (words) => groth(words.split(" ")).trim();

/** As the page shows a text of the command. */
const displayed = (text) => text.replace(/[*^]/g, "").replaceAll("-", "−");

const numerator = () => page.textContent("dd:not(.waiting) .fraction > :first-child");

test("a series is copied as the command's text and LaTeX", async () => {
  for (const [command, words] of [
    ["hilbert", "--matrix 3x3 --minors 2"],
    ["hilbert", "21 12"],
    ["cone", "--schubert-variety 869472513 --at 428163957"],
  ]) {
    await page.goto(link(words));
    await shown(page, "h_vector");
    const asked = `${command} ${words} --only series`;
    assert.equal(await copied("Hilbert series as text"), output(asked));
    assert.equal(`$\\displaystyle${await copied("Hilbert series as LaTeX")}$`, output(`${asked} --format latex`));
  }
});

test("a long series and a long number are copied whole, and shown whole on a click", async () => {
  const words = "--matrix 20x20 --minors 8";
  const series = output(`hilbert ${words} --only series`);
  await page.goto(link(words));
  assert.match(await numerator(), /^1 \+ 169t .* \+ ⋯ \+ t91$/);
  assert.equal(await copied("Hilbert series as text"), series);
  const numeratorInLatex = /^\((.*)\) \//
    .exec(series)[1]
    .replaceAll("*", "")
    .replace(/\^(\d+)/g, "^{$1}");
  assert.equal(await copied("Hilbert series as LaTeX"), `\\frac{${numeratorInLatex}}{(1-t)^{231}}`);
  await handle("Show the whole Hilbert series").click();
  assert.equal(await numerator(), displayed(/^\((.*)\) \//.exec(series)[1]));
  await handle("Show the whole multiplicity").click();
  assert.equal(await shown(page, "multiplicity"), output(`hilbert ${words} --only multiplicity`));
});

for (const width of [340, 1100]) {
  test(`at the width ${width}, every term of a series lies inside the page`, async () => {
    await page.setViewportSize({ width, height: 700 });
    await page.goto(link("matrix 9 x 9\nminors 3"));
    assert.equal(
      await numerator(),
      displayed(/^\((.*)\) \//.exec(output("hilbert --matrix 9x9 --minors 3 --only series"))[1]),
    );
    const edges = await page.$$eval(".fraction .term", (all) => all.map((term) => term.getBoundingClientRect().right));
    assert.equal(edges.length, 15);
    assert.ok(Math.max(...edges) <= width);
  });
}

test("a Kazhdan–Lusztig polynomial is copied as a polynomial", async () => {
  await page.goto(link("--schubert-variety 869472513"));
  const text = output("kl --schubert-variety 869472513 --only kl-polynomial");
  assert.equal(await copied("Kazhdan–Lusztig polynomial as text"), text);
  assert.equal(
    await copied("Kazhdan–Lusztig polynomial as LaTeX"),
    "1 + 5q + 12q^{2} + 17q^{3} + 14q^{4} + 6q^{5} + q^{6}",
  );
});

test("G is a formula, with the meaning of its variables", async () => {
  await page.goto(link("groth expand 3412 1324"));
  assert.equal(await shown(page, "grothendieck"), "Gv, w = t1,2 + t2,1 − t1,2t2,1");
  assert.match(await page.textContent("#terms"), /row i .* column j .* of the Rothe diagram of v/);
  assert.deepEqual([await shown(page, "g-v"), await shown(page, "g-w")], ["3412", "1324"]);
  assert.equal(`+ ${await copied("polynomial G as text")}`, output("expand 3412 1324").replaceAll("\n", " "));
  assert.equal(await copied("polynomial G as LaTeX"), "t_{1,2} + t_{2,1} - t_{1,2}t_{2,1}");
});

test("a G that is cut says so, on the screen and in its copies", async () => {
  await page.goto(link("groth expand examples/example-5-1.ladder"));
  assert.match(await shown(page, "grothendieck"), /^Gv, w = t1,3t2,3t2,4t3,4t3,5t4,5t5,5 \+ .*\d \+ ⋯$/);
  assert.match(await page.textContent("#terms"), /first 200 of 471 terms.* of the ladder/);
  const text = await copied("beginning of G as text");
  assert.equal(text.split(/ [+-] /).length, 201);
  assert.match(text, /\) \+ \.\.\.$/);
  assert.match(await copied("beginning of G as LaTeX"), /} \+ \\cdots$/);
});
