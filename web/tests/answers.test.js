// What the page shows of an answer.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { PAGE, groth, link, shown } from "./browser.js";
import { copied, page, rowsOf } from "./user.js";

const json = (words) => JSON.parse(groth([...words.split(" "), "--format", "json"]));

function inWords(value) {
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (!Array.isArray(value)) return String(value ?? "not computed");
  return value.map((item) => (Array.isArray(item) ? `(${item})` : item)).join(", ");
}

/** The arguments of an input, and the command whose numbers the page shows. */
const INPUTS = {
  "--lambda 5,5,5,3 --mu 1 --minors 2": "hilbert",
  "--symmetric --matrix 4x4 --minors 3": "hilbert",
  "--skew-symmetric --matrix 6x6 --pfaffians 4": "hilbert",
  "--schubert-variety 53412": "cone",
  "--schubert-variety 869472513 --at 428163957": "cone",
  "--matrix-schubert 1423": "hilbert",
  "--grassmannian 3,7 --lambda 4,3,1 --mu 1": "hilbert",
  "--grassmannian 3,7 --lambda 4,3,1 --at 1": "hilbert",
  "--type B3 --schubert-variety s2s1s3s2 --at s2": "cone",
  "--type C3 --v s3s2s1s3s2s3 --w s2s3": "hilbert",
  "--space LG(4,8) --lambda 4,2 --mu 1": "hilbert",
  "--space OG(5,10) --lambda 4,2 --at 1": "hilbert",
  "--space E7/P7": "hilbert",
  "--type G2 --weight 2,1 --schubert-variety s1s2s1": "hilbert",
  "--space Fl(4) --schubert-variety 3412 --at e": "cone",
  "--asm 00+0/+0-+/0+00/00+0": "hilbert",
};

test("at 1366 × 768 the input, the numbers and the series are on the first screen, and are the command's", async () => {
  await page.setViewportSize({ width: 1366, height: 768 });
  await page.goto(PAGE);
  for (const [input, command] of Object.entries(INPUTS)) {
    await page.fill("#input", input);
    await shown(page, "multiplicity");
    await page.waitForSelector("#numbers .waiting", { state: "detached" });
    const values = await page.$$eval("#numbers [data-key]", (all) => all.map((x) => [x.dataset.key, x.textContent]));
    const keys = values.map(([key]) => key).filter((key) => key !== "component_count");
    const answer = json(`${command} ${input} --only ${keys}`);
    answer.component_count = answer.components?.length;
    for (const [key, value] of values) assert.equal(value, inWords(answer[key]), `${key} of ${input}`);
    for (const part of ["#entry", "#numbers dl"]) {
      const { y, height } = await page.locator(part).boundingBox();
      assert.ok(y >= 0 && y + height <= 768, `${part} of ${input}`);
    }
  }
  assert.equal(await shown(page, "component_count"), "2");
});

test("the meanings are those of the command's help, and are shown on request", async () => {
  await page.goto(PAGE);
  const meaning = page.locator('div:has(> [data-row="regularity"]) > .meaning');
  await shown(page, "regularity");
  assert.equal(await meaning.isVisible(), false);
  await page.getByLabel("Show what each means").check();
  const help = groth(["hilbert", "--help"]).replace(/\s+/g, " ");
  assert.ok(help.includes(`- regularity: ${await meaning.innerText()} -`));
  assert.equal(await meaning.isVisible(), true);
});

test("the Kazhdan–Lusztig polynomial has its indices, and a large one waits for a click", async () => {
  await page.goto(link("groth kl 14325 45312"));
  assert.equal(await shown(page, "kl_polynomial"), "P14325, 45312 = 1 + q2");
  await page.fill("#input", "4231 1234");
  assert.equal(await shown(page, "kl_polynomial"), "P1324, 4321 = 1");
  await page.fill("#input", "matrix 11 x 11\nminors 11");
  await page.click("#kl > :not(.stale) button:text('Compute')");
  const answer = json("kl --matrix 11x11 --minors 11");
  assert.equal(await shown(page, "kl_polynomial"), "PU, W = 1 + q + q2 + q3 + q4 + q5 + q6 + q7 + q8 + q9 + q10");
  assert.equal(await shown(page, "at"), String(answer.at));
  assert.equal(await shown(page, "schubert_variety"), String(answer.schubert_variety));
});

test("the singular locus of a Schubert variety is a table, unasked", async () => {
  await page.goto(link("--schubert-variety 564213"));
  const answer = json("singularities 564213");
  const columns = ["codimension", "kind", "multiplicity", "h_vector", "gorenstein"];
  const rows = answer.components.map((x) => [x.at.join(""), ...columns.map((key) => inWords(x[key]))]);
  assert.ok(rows.length > 0);
  assert.deepEqual(await rowsOf("#singularities tbody"), rows);
  assert.equal(await shown(page, "locus-factorial"), inWords(answer.factorial));
  assert.equal(await shown(page, "locus-lci"), inWords(answer.local_complete_intersection));
});

test("each singular component is drawn under its point", async () => {
  await page.goto(link("--schubert-variety 869472513"));
  const { components } = json("singularities 869472513");
  await page
    .locator("#singularities img")
    .nth(components.length - 1)
    .waitFor();
  const panels = await page.$$eval("#singularities figure", (all) =>
    all.map((figure) => [figure.textContent, decodeURIComponent(figure.querySelector("img").src.split(",")[1])]),
  );
  const drawn = "draw --schubert-variety 869472513 --what singularities --no-title --format svg --panel".split(" ");
  assert.deepEqual(
    panels,
    components.map((x, i) => [`U = ${x.at.join("")}, codimension ${x.codimension}`, groth([...drawn, String(i + 1)])]),
  );
});

test("the singularities of a large input fit the page, and a point in ranges is the command's", async () => {
  await page.goto(link("groth singularities --matrix 60x60 --minors 20"));
  await page.waitForSelector("#singularities img");
  const { width } = await page.locator("#singularities table").boundingBox();
  assert.ok(width <= page.viewportSize().width);
  const [w, at] = [await copied("whole Schubert variety W"), await copied("whole U", "#singularities")];
  assert.match(at, /\d\.\.\d/);
  const [component] = json(`singularities --schubert-variety ${w}`).components;
  assert.deepEqual(json(`kl ${at} ${at}`).at, component.at);
  assert.equal(await copied("whole h-vector", "#singularities"), component.h_vector.join(", "));
});

test("the rounds of zip are a table", async () => {
  const pair = "7,11,12,1,13,14,2,3,15,4,5,16,6,8,9,10 1,2,7,8,3,11,4,12,5,6,13,14,9,10,15,16";
  await page.goto(link(`groth zip ${pair}`));
  const lines = groth(["zip", ...pair.split(" ")]).match(/^round .*/gm);
  assert.deepEqual(
    await rowsOf("#zip tbody"),
    lines.map((line) => line.match(/\d+/g)),
  );
  await page.fill("#input", "groth zip examples/zip-falls-short.ladder");
  assert.deepEqual([await shown(page, "zip-bound"), await shown(page, "zip-regularity")], ["6", "7"]);
});

test("every figure has a name in words and a legend", async () => {
  await page.goto(PAGE);
  for (const input of [
    "--matrix 3x4 --minors 2",
    "456123 145236",
    "--asm 0+0/+-+/0+0",
    "grassmannian 2 5",
    Object.keys(INPUTS)[1],
  ]) {
    await page.fill("#input", input);
    await shown(page, "h_vector");
    for (const label of await page.locator("#subject option").allTextContents()) {
      assert.match(label, /^[A-Z]\w* \w+ /);
      await page.selectOption("#subject", { label });
      assert.match(await page.textContent(`#figure > :not(.stale) img[alt="${label}"] + figcaption`), /\w+ .*\.$/);
    }
  }
});

test("the numbered examples name their paper, and the page says how to cite groth", async () => {
  await page.goto(PAGE);
  const citation = readFileSync(new URL("../../CITATION.cff", import.meta.url), "utf8");
  const [, paper] = /^ +title: (.*)/m.exec(citation);
  const group = page.locator("optgroup", { hasText: "Robichaux, Example 4.17" });
  assert.ok((await group.getAttribute("label")).includes(paper));
  const words = await page.innerText("#citation");
  assert.ok(words.includes(paper));
  assert.ok(words.includes(`version ${groth(["--version"]).trim().split(" ")[1]}.`));
});
