// What the user has entered outlasts a look elsewhere, a reload and a link.

import assert from "node:assert/strict";
import { test } from "node:test";
import { PAGE, link, shown } from "./browser.js";
import { handle, page, rowsOf, text } from "./user.js";

const LADDERS = "Determinantal ring or ladder";
const MISTYPED = "# mine\nlambda = 9 9 7\nminros 2";

const kind = (name) => page.locator("#kinds").getByRole("button", { name }).click();
const example = (label) => page.selectOption("#examples", { label });
const chosenKind = (tab = page) => tab.textContent('#kinds [aria-pressed="true"]');

async function pasteMistake() {
  await page.goto(PAGE);
  await page.fill("#input", MISTYPED);
  await page.waitForSelector(".refusal");
}

/** The present address in a tab that knows nothing else. */
async function shared() {
  const tab = await page.context().newPage();
  await tab.goto(await page.evaluate(() => location.href));
  return tab;
}

for (const [name, detour] of Object.entries({
  "a click on its own kind": async () => {},
  "another kind": () => kind("Pair"),
  "an example of another kind": () => example("A Schubert variety").then(() => shown(page, "h_vector")),
  "an example of its own kind": () => example("Robichaux, Example 5.5: a ladder").then(() => shown(page, "h_vector")),
  "another form": () => page.selectOption("#form", "skew"),
  "a link": () => page.goto(link("3412 1324")).then(() => shown(page, "h_vector")),
  "a reload": () => page.reload(),
  "another kind and a reload": async () => {
    await kind("Pair");
    await shown(page, "h_vector");
    await page.reload();
  },
})) {
  test(`a text with a mistake outlasts ${name}`, async () => {
    await pasteMistake();
    await detour();
    await kind(LADDERS);
    assert.deepEqual([await text(), await chosenKind()], [MISTYPED, LADDERS]);
  });
}

test("each kind and each form keeps its own text across a reload, read or not", async () => {
  const texts = {
    [LADDERS]: "# mine\nsymmetric\nmatrix 3 x 3\nminors 2",
    "Schubert variety": "--schubert-variety 4231 --at 99",
    "Grassmannian, G/P": "grassmannian 2 5",
    Pair: "3 4 1 2",
  };
  await page.goto(link("matrix 3 x 5\nminors 2"));
  await shown(page, "h_vector");
  for (const [name, typed] of Object.entries(texts)) {
    await kind(name);
    await page.fill("#input", typed);
    await page.waitForFunction((typed) => new URLSearchParams(location.hash.slice(1)).get("input") === typed, typed);
    await page.waitForSelector("#status:not(.busy)", { state: "attached" });
  }
  await page.reload();
  for (const [name, typed] of Object.entries(texts)) {
    await kind(name);
    assert.deepEqual([await text(), await chosenKind()], [typed, name]);
  }
  await kind(LADDERS);
  await page.selectOption("#form", "matrix");
  assert.equal(await text(), "matrix 3 x 5\nminors 2");
});

test("a text of another kind that is typed key by key leaves this kind what it had", async () => {
  await page.goto(link("4231 2143"));
  await shown(page, "h_vector");
  await page.fill("#input", "grassm");
  await page.waitForSelector(".refusal");
  await page.keyboard.type("annian 2 5");
  await shown(page, "variety_dimension");
  await kind("Pair");
  assert.equal(await text(), "4231 2143");
});

test("where storage is forbidden, texts are kept until a reload", async () => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException("no", "SecurityError");
    };
    Object.defineProperty(globalThis, "sessionStorage", { get });
  });
  await pasteMistake();
  await kind("Pair");
  await kind(LADDERS);
  assert.equal(await text(), MISTYPED);
});

test("a link holds an unfinished form, and one with a mistake", async () => {
  await page.goto(PAGE);
  await kind("Pair");
  for (const [w, sign] of [
    ["", "#messages :text('Fill in: smaller w')"],
    ["1 1", ".refusal"],
  ]) {
    await page.getByLabel("smaller w").fill(w);
    await page.waitForSelector(sign);
    const tab = await shared();
    await tab.waitForSelector(sign);
    const fields = [await tab.inputValue("#field-v:enabled"), await tab.inputValue("#field-w")];
    assert.deepEqual([await chosenKind(tab), ...fields], ["Pair", "456123", w]);
  }
});

test("fields in an address count only if they write its text", async () => {
  await page.goto(`${link("v = 3412  w = 1324")}&form=pair&form.v=4231&form.w=1324&figure=none`);
  await shown(page, "h_vector");
  assert.deepEqual([await page.inputValue("#field-v"), await page.inputValue("#subject")], ["3412", "rothe"]);
  await page.goto(`${link("3412 13")}&form=constructor`);
  await page.waitForSelector(".refusal");
  assert.equal(await text(), "3412 13");
});

test("a link holds every choice, and a link without any takes them back", async () => {
  const choices = (tab) =>
    tab.$$eval("main :is(input, select:not(#examples), details)", (all) =>
      all.map((one) => [one.id, one.value, one.checked, one.open]),
    );
  const input = "matrix 3 x 4\nminors 2";
  await page.goto(link(input));
  await shown(page, "h_vector");
  const usual = await choices(page);
  await page.click("details:has(#zip) summary");
  await shown(page, "zip-bound");
  await page.getByLabel("modulo the prime").fill("2");
  await page.getByLabel("last column").fill("3");
  await page.getByLabel("without linear forms").check();
  await page.getByLabel("Show what each means").check();
  await page.getByLabel("Size of a new mark").fill("3");
  await page.selectOption("#subject", "h-vector");
  const table = await rowsOf("#betti > :not(.stale) table");

  const tab = await shared();
  await Promise.all([shown(tab, "zip-bound"), tab.waitForSelector('img[alt="A plot of the h-vector"]')]);
  assert.match(await tab.textContent("#betti .convention"), /characteristic 2\./);
  assert.equal(await tab.textContent("#betti table"), table.flat().join(""));
  assert.deepEqual(await choices(tab), await choices(page));
  assert.equal(await tab.locator(".meaning").first().isVisible(), true);

  await page.goto(link(input));
  await page.locator("#betti").getByText("of the ring, over the rationals").waitFor();
  assert.deepEqual(await choices(page), usual);
});

test("a choice outlasts a reload, though the text suggests another", async () => {
  await page.goto(link("groth betti --schubert-variety 4231 --field 3 --length 1"));
  await page.locator("#betti").getByText("characteristic 3").waitFor();
  await page.click("details:has(#singularities) summary");
  await page.waitForURL(/singularities=(&|$)/);
  await page.getByLabel("modulo the prime").fill("");
  await page.reload();
  await page.locator("#betti").getByText(", over the rationals.").waitFor();
  assert.equal(await page.getByLabel("last column").inputValue(), "1");
  assert.equal(await page.isVisible("#singularities"), false);
});

test("Back returns from an example or another kind to one's own problem, and Forward leaves it again", async () => {
  await pasteMistake();
  await example("A generic matrix");
  await shown(page, "h_vector");
  await page.getByLabel("modulo the prime").fill("2");
  await handle("Grassmannian").click();
  await shown(page, "variety_dimension");
  await page.getByLabel("modulo the prime").fill("3");
  await page.goBack();
  assert.deepEqual([await text(), await page.inputValue("#betti-field")], ["matrix 4 x 6\nminors 3", "2"]);
  await page.goBack();
  assert.deepEqual([await text(), await chosenKind()], [MISTYPED, LADDERS]);
  await page.goForward();
  assert.equal(await shown(page, "variables"), "24");
});
