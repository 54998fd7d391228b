// The kinds of input, and their fields.

import assert from "node:assert/strict";
import { test } from "node:test";
import { PAGE, groth, link, shown } from "./browser.js";
import { centre, handle, page, text, turnTo } from "./user.js";

const LADDERS = "Determinantal ring or ladder";
const SPACES = "Grassmannian, G/P";

/** A kind, its form, what is typed into the fields, and the arguments of the command for the same problem. */
const PROBLEMS = [
  [
    LADDERS,
    "matrix",
    { rows: "3", columns: "5", minors: "3", mark: "(3, 2) 2" },
    "--matrix 3x5 --minors 3 --mark 3,2,2",
  ],
  [
    LADDERS,
    "ladder",
    { lambda: "6,6,6,4", mu: "1", minors: "", mark: "(3,0) 3, (4,2) 2" },
    "--lambda 6,6,6,4 --mu 1 --mark 3,0,3 --mark 4,2,2",
  ],
  [LADDERS, "symmetricMatrix", { size: "4", minors: "2" }, "--symmetric --matrix 4x4 --minors 2"],
  [
    LADDERS,
    "symmetric",
    { lambda: "5 5 5 3 3", mu: "", mark: "(3, 5) 2" },
    "--symmetric --lambda 5,5,5,3,3 --mark 3,5,2",
  ],
  [
    LADDERS,
    "skew",
    { size: "", pfaffians: "", block: "(1, 5) 4; (3, 8) 4" },
    "--skew-symmetric --block 1,5,4 --block 3,8,4",
  ],
  [LADDERS, "skew", { size: "7", pfaffians: "6", block: "" }, "--skew-symmetric --matrix 7x7 --pfaffians 6"],
  [
    "Schubert variety",
    "schubert",
    { "schubert-variety": "5 3 4 1 2", at: "2,1" },
    "--schubert-variety 53412 --at 21345",
  ],
  ["Schubert variety", "matrixSchubert", { "matrix-schubert": "1 4 2 3" }, "--matrix-schubert 1423"],
  [SPACES, "grassmannian", { grassmannian: "2 6", lambda: "", mu: "2", at: "" }, "--grassmannian 2,6 --mu 2"],
  [
    SPACES,
    "grassmannian",
    { grassmannian: "3,6", lambda: "3 2", mu: "", at: "0" },
    "--grassmannian 3,6 --lambda 3,2 --at 0",
  ],
  [SPACES, "shifted", { space: "OG(5, 10)", lambda: "4 2", mu: "1", at: "" }, "--space OG(5,10) --lambda 4,2 --mu 1"],
  [SPACES, "shifted", { space: "LG(3,6)", lambda: "", mu: "2", at: "2 1" }, "--space LG(3,6) --mu 2 --at 2,1"],
  [
    SPACES,
    "named",
    { space: "Q(7)", "schubert-variety": "s4s3s2s1", opposite: "s1", at: "" },
    "--space Q(7) --schubert-variety s4s3s2s1 --opposite s1",
  ],
  [
    SPACES,
    "weighted",
    { type: "A1 x B2", weight: "2 0 1", opposite: "s3" },
    "--type A1xB2 --weight 2,0,1 --opposite s3",
  ],
  [
    "Schubert variety",
    "weylSchubert",
    { type: "D4", "schubert-variety": "s2 s1 s3 s4 s2", at: "word:2" },
    "--type D4 --schubert-variety s2s1s3s4s2 --at s2",
  ],
  ["Pair", "weylPair", { type: "C3", v: "s3s2s1s3s2s3", w: "s3" }, "--type C3 s3s2s1s3s2s3 s3"],
  ["Pair", "pair", { v: "4 5 1 2 3", w: "[1, 4, 2, 3, 5]" }, "45123 14235"],
  [
    "Rank conditions",
    "conditions",
    { rows: "3", columns: "4", rank: "(1,1,0), (2,3,1)" },
    "--matrix 3x4 --rank 1,1,0 --rank 2,3,1",
  ],
  ["Rank conditions", "asm", { asm: "0 1 0 0\n1 -1 0 1" }, "--asm 0+00/+-0+"],
  ["Rank conditions", "ranks", { "rank-table": "0 0 0\n0 1 1\n0 1 2" }, "--rank-table 000/011/012 --no-border"],
];

/** The page's own answer, which names its input in full. */
async function downloaded() {
  await shown(page, "h_vector");
  const [download] = await Promise.all([page.waitForEvent("download"), handle("JSON").click()]);
  return (await (await download.createReadStream()).toArray()).join("");
}

function expected(words) {
  const command = /^(--type \w+ )?--schubert-variety/.test(words) ? "cone" : "hilbert";
  return groth([command, ...words.split(" "), "--format", "json"]);
}

test("each form of each kind opens with an example that has its answers", async () => {
  await page.goto(link(""));
  const kinds = await page.locator("#kinds button").allTextContents();
  assert.deepEqual(kinds, [LADDERS, "Schubert variety", SPACES, "Pair", "Rank conditions"]);
  for (const kind of kinds) {
    await handle(kind).click();
    for (const label of await page.locator("#form option").allTextContents()) {
      if (await page.isEnabled("#form")) await page.selectOption("#form", { label });
      assert.match(await shown(page, "h_vector"), /^1, /, label);
      assert.equal(await page.locator("#messages .note, .refusal").count(), 0, label);
    }
  }
});

test("the fields give the problem that the command's flags give", async () => {
  await page.goto(PAGE);
  for (const [kind, form, values, words] of PROBLEMS) {
    await handle(kind).click();
    if (await page.isEnabled("#form")) await page.selectOption("#form", form);
    for (const [name, value] of Object.entries(values)) await page.fill(`#field-${name}`, value);
    assert.equal(await downloaded(), expected(words), words);
    for (const [name, value] of Object.entries(values)) assert.equal(await page.inputValue(`#field-${name}`), value);
  }
});

test("a text fills the fields of its kind, and they write the same problem back", async () => {
  await page.goto(PAGE);
  for (const [kind, form, , words] of PROBLEMS) {
    await page.fill("#input", `groth hilbert ${words}`);
    await page.waitForSelector("#fields:enabled");
    assert.deepEqual([await page.textContent('[aria-pressed="true"]'), await page.inputValue("#form")], [kind, form]);
    await page.locator("#fields :is(input, textarea)").first().press("End");
    await page.keyboard.type(" ");
    assert.doesNotMatch(await text(), /groth/);
    assert.equal(await downloaded(), expected(words), words);
  }
});

test("every flag of an input has a field, but for those that only a text can hold", async () => {
  const flagsOf = (command) => groth([command, "--help"]).match(/(?<=^ +--)[a-z-]+/gm);
  const left = new Set(
    flagsOf("cone").filter((flag) => flagsOf("draw").includes(flag) && !flagsOf("pairs").includes(flag)),
  );
  await page.goto(PAGE);
  for (const kind of await page.locator("#kinds button").all()) {
    await kind.click();
    for (const label of await page.locator("#form option").allTextContents()) {
      await page.selectOption("#form", { label });
      for (const field of await page.locator("#fields :is(input, textarea)").all()) await field.fill("1");
      for (const line of (await text()).split("\n")) left.delete(line.replace(/^--| .*/g, ""));
    }
  }
  assert.deepEqual([...left].sort(), ["border", "lower-corners", "shape", "upper-corners"]);
});

test("an empty box or an empty field is no error", async () => {
  await page.goto(PAGE);
  await handle("Pair").click();
  await page.fill("#input", "");
  await page.getByText("Type or paste a problem").waitFor();
  await page.getByLabel("larger v").fill("3412");
  await page.getByText("Fill in: smaller w.").waitFor();
  assert.equal(await page.locator('.refusal, [aria-invalid="true"]').count(), 0);
  await page.getByLabel("smaller w").fill("1324");
  assert.equal(await shown(page, "h_vector"), "1, 1");
});

test("a click chooses a reading, and a swapped pair keeps its hint", async () => {
  await page.goto(link("1 4 3 2"));
  await handle("its matrix Schubert variety").click();
  assert.deepEqual([await shown(page, "variables"), await shown(page, "multiplicity")], ["16", "5"]);
  await page.fill("#input", "1324 3412");
  assert.match(await page.textContent(".refusal"), /put the larger first/);
  await handle("the Schubert variety of the second").click();
  assert.equal(await shown(page, "kl_polynomial"), "P1324, 3412 = 1 + q");
});

test("on a phone, the readings are not cut off", async () => {
  await page.setViewportSize({ width: 375, height: 900 });
  await page.goto(PAGE);
  await shown(page, "h_vector");
  await turnTo("Text");
  await page.fill("#input", "3 4 1 2");
  const [x, y] = await centre("its matrix Schubert variety");
  await page.touchscreen.tap(x, y);
  assert.equal(await text(), "--matrix-schubert 3,4,1,2");
});

test("each example in the help on the syntax is read", async () => {
  await page.goto(PAGE);
  await handle("Syntax").click();
  const examples = await page.locator("#help code").allInnerTexts();
  assert.ok(examples.length > 10);
  for (const example of examples) {
    await page.fill("#input", example);
    assert.match(await shown(page, "h_vector"), /^1/, example);
  }
});
