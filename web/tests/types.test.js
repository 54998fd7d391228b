// The answers in other Lie types are the command's, and have no words that hold only in type A.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { groth, link, shown } from "./browser.js";
import { copied, page, rowsOf } from "./user.js";

const output = (words) => groth(words.split(" "));
const json = (words) => JSON.parse(output(`${words} --format json`));

const UNFOLDED = "&singularities=yes&zip=yes&expand=yes";

/** Each input, the command of its numbers, and whether it has a figure. */
const INPUTS = [
  ["--type B3 --v s2s3s1s2 --w s2", "cone", false],
  ["--type C3 --schubert-variety s2s1s3s2 --at s2", "cone", true],
  ["--space LG(3,6) --lambda 3,1", "hilbert", true],
  ["--space OG(3,7) --lambda 3,1 --at 0", "hilbert", true],
  ["--type C2 --weight 0,2 --lambda 2", "hilbert", true],
  ["--type G2 --weight 1,0 --opposite s1", "hilbert", true],
];

for (const [input, command, hasFigure] of INPUTS) {
  test(`${input} has no refusal, no word of type A, and the command's downloads`, async () => {
    await page.goto(link("3412 1324") + UNFOLDED);
    await shown(page, "zip-bound");
    await page.goto(link(input) + UNFOLDED);
    await Promise.all([shown(page, "locus-smooth"), shown(page, "betti-length"), shown(page, "h_vector")]);
    await page.waitForSelector("#status:not(.busy)", { state: "attached" });
    assert.equal(await page.locator(".refusal:visible, .stale:visible").count(), 0);
    const words = await page.locator("#messages, .answers:visible").allInnerTexts();
    assert.doesNotMatch(words.join(), /Rothe|permutation|Plücker|zip|pattern|ladder|in row|box/);
    assert.equal(await page.isVisible("#figure img"), hasFigure);

    const what = await page.inputValue("#subject");
    const files = {
      LaTeX: `${command} --format latex`,
      JSON: `${command} --format json`,
      Macaulay2: "export",
      "Betti table": "betti --format latex",
      ...(hasFigure ? { TikZ: `draw --what ${what} --format tikz`, SVG: `draw --what ${what} --format svg` } : {}),
    };
    assert.deepEqual(await page.locator("#downloads button:visible").allTextContents(), Object.keys(files));
    for (const [name, request] of Object.entries(files)) {
      const click = page.getByRole("button", { name, exact: true }).click();
      const [file] = await Promise.all([page.waitForEvent("download"), click]);
      assert.equal(readFileSync(await file.path(), "utf8"), output(`${request} ${input}`), name);
    }
  });
}

test("s1s2s1 in C2 lies over a quadric cone, so it is singular along s1, and rationally smooth", async () => {
  await page.goto(link("--type C2 --schubert-variety s1s2s1"));
  assert.deepEqual(await rowsOf("#singularities tbody"), [["s1", "2", "1", "2", "1, 1", "yes"]]);
  assert.deepEqual([await shown(page, "locus-smooth"), await shown(page, "locus-rational")], ["no", "yes"]);
});

test("a singular locus is that of the whole variety, by partitions where there are some", async () => {
  for (const [whole, point, words] of [
    ["--space LG(4,8) --lambda 4,2", "2", /is the Schubert variety of/],
    ["--space LG(4,8) --mu 3,1", "4,1", /is the opposite Schubert variety of/],
  ]) {
    await page.goto(`${link(`${whole} --at ${point}`)}&singularities=yes`);
    const { components } = json(`singularities ${whole}`);
    assert.equal(components.length, 2);
    assert.deepEqual(
      (await rowsOf("#singularities > :not(.stale) tbody")).map((row) => [row[0], row[1], row[3]]),
      components.map((x) => [`(${x.partition})`, String(x.codimension), x.multiplicity]),
    );
    assert.match(await page.textContent("#singularities"), words);
  }
  await page.goto(link("--space LG(4,8) --lambda 4,2 --mu 1"));
  await shown(page, "h_vector");
  assert.equal(await page.isVisible("details:has(#singularities)"), false);
});

test("the indices that a Kazhdan–Lusztig polynomial shows give it in the command", async () => {
  await page.goto(`${link("--type B3 s2s1s3s2 s2")}&singularities=yes`);
  assert.equal(await shown(page, "kl_polynomial"), "PU, W = 1 + q");
  const [at, w] = [await shown(page, "at"), await shown(page, "schubert_variety")];
  assert.deepEqual(json(`kl --type B3 ${at} ${w}`).kl_polynomial, ["1", "1"]);
  assert.deepEqual([await shown(page, "locus-w"), await shown(page, "locus-dimension")], [w, "8"]);
});

test("in G/P the indices are cosets, and a Richardson variety has a product", async () => {
  for (const [input, formula, indices] of [
    ["--space Fl(2;4) --schubert-variety s1s3s2 --at e", "PU, W = 1 + q", { at: "1234", schubert_variety: "2413" }],
    ["--space Q(6) --opposite s1 --at w0", "PU, WPw₀U, w₀X = 1 + q2", { opposite: "s1" }],
    ["--space LG(3,6) --lambda 3,1 --at 0", "PU, W = 1 + q", { at: "()", schubert_variety: "(3,1)" }],
  ]) {
    await page.goto(link(input));
    assert.equal(await shown(page, "kl_polynomial"), formula);
    for (const [key, value] of Object.entries(indices)) assert.equal(await shown(page, key), value);
    assert.match(await page.textContent("#kl"), /longest element of its coset/);
  }
});

test("the variables of G are the letters of the word that it shows", async () => {
  for (const [input, w] of [
    ["--type B3 --v s2s3s1s2 --w s2", "s2"],
    ["--type B2 --schubert-variety s2s1s2 --at s2", "s1"],
    ["--space Fl(4) --schubert-variety 3412 --at e", "2143"],
  ]) {
    await page.goto(link(`groth expand ${input}`));
    const [heading, ...terms] = output(`expand ${input}`).trim().split("\n");
    assert.ok(heading.includes(`v = ${await shown(page, "g-v")}, and`), heading);
    assert.equal(await shown(page, "g-w"), w);
    assert.equal(`+ ${await copied("polynomial G as text")}`, terms.join(" "));
    assert.match(await page.textContent("#terms"), /tj stands for the letter j/);
  }
});

test("the variables of E8/P4 pass 32 bits", async () => {
  await page.goto(link("--space E8/P4"));
  assert.deepEqual([await shown(page, "variables"), await shown(page, "variety_dimension")], ["6899079264", "106"]);
  await page.locator("#betti").getByRole("button", { name: "Compute" }).waitFor();
  assert.equal(await page.locator(".refusal").count(), 0);
});

test("the type A3 is S_4, with the answers of permutations", async () => {
  await page.goto(link("--type B3 --schubert-variety s2s1s3s2"));
  await page.getByLabel("Choose a type").selectOption("A3");
  await page.getByText("P1234, 3412 = 1 + q").waitFor();
  assert.deepEqual([await page.inputValue("#form"), await shown(page, "locus-lci")], ["weylSchubert", "yes"]);
});
