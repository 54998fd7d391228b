// The library with 32 bits gives what the command gives, or refuses.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { PAGE, ask, groth, launch } from "./browser.js";

const browser = await launch();
const page = await browser.newPage();
await page.goto(PAGE);
after(() => browser.close());

/** Every record of a file of test values, however deep it lies. */
function records(name) {
  const within = (value) =>
    Array.isArray(value)
      ? value.flatMap(within)
      : typeof value === "object" && value
        ? [value, ...within(Object.values(value))]
        : [];
  return within(JSON.parse(readFileSync(new URL(`../../tests/data/${name}.json`, import.meta.url))));
}

/** Each case is the page's text, the command's arguments, and a request. */
async function agree(cases, least) {
  assert.ok(cases.length >= least, `only ${cases.length} cases`);
  const replies = await ask(
    page,
    cases.map(([input, , request]) => ({ input, request: { format: "json", ...request } })),
  );
  for (const [index, [input, words, { command, ...flags }]] of cases.entries()) {
    const more = Object.entries({ format: "json", ...flags }).flatMap(([flag, value]) =>
      value === true ? [`--${flag}`] : [`--${flag}`, value],
    );
    assert.equal(
      replies[index].text ?? replies[index].refusal.cause,
      groth([command, ...words, ...more], words[0] === "-" ? input : ""),
      input,
    );
  }
}

const ofWords = (words, request) => [words.map(String).join(" "), words.map(String), request];

test("pairs and their tangent cones", async () => {
  const pairs = ["paper-values", "macaulay2-values", "cones"]
    .flatMap(records)
    .filter(({ v, w }) => v?.length && w?.length);
  await agree(
    pairs.map(({ v, w }) => ofWords([v, w], { command: "cone" })),
    300,
  );
});

test("Kazhdan-Lusztig polynomials and singular loci", async () => {
  const points = records("kazhdan-lusztig").filter(({ at }) => at);
  const ofPoint = ({ w, at }) => [
    ofWords(["--schubert-variety", w, "--at", at], { command: "kl" }),
    ofWords(["--schubert-variety", w], { command: "singularities" }),
  ];
  await agree(points.flatMap(ofPoint), 206);
});

test("symmetric and Pfaffian ladders, and alternating sign matrices", async () => {
  const ladders = records("half-ladders").flatMap(({ file }) => (file ? [[file, ["-"], { command: "hilbert" }]] : []));
  const asms = records("asms").flatMap(({ matrix }) =>
    matrix ? [ofWords(["--asm", JSON.stringify(matrix)], { command: "hilbert" })] : [],
  );
  await agree([...ladders, ...asms], 165);
});

test("Betti tables", async () => {
  const request = { command: "betti" };
  const caseOf = ({ ladder, asm, v, w }) =>
    ladder ? [ladder, ["-"], request] : ofWords(asm ? ["--asm", JSON.stringify(asm)] : [v, w], request);
  const tables = records("betti").filter(({ pruned }) => pruned);
  await agree(tables.map(caseOf), 130);
});

test("Plücker rings, and points in a Grassmannian", async () => {
  const cases = [
    ["grassmannian 12 26\nlambda = 14^6 9^6\nmu = 3 2", { command: "hilbert" }],
    ["grassmannian 30 60", { command: "hilbert", only: "multiplicity" }],
    ["grassmannian 3 6", { command: "betti" }],
    ["grassmannian 6 14\nlambda = 8 7 5 5 2\nmu = 1\nat = 2 1", { command: "cone" }],
    ["grassmannian 6 14\nlambda = 8 7 5 5 2\nat = 1", { command: "kl" }],
  ];
  await agree(
    cases.map(([text, request]) => [text, ["-"], request]),
    5,
  );
});

test("other Lie types", async () => {
  const cases = [
    ["hilbert", "--space E8/P2"],
    ["hilbert", "--space OG(12,24) --lambda 9,7,4,1 --mu 2"],
    ["hilbert", "--type F4 --weight 1,0,2,1 --schubert-variety s1s2s3s4s3s2s1"],
    ["hilbert", "--type B2 --weight 90,91"],
    ["hilbert", "--space LG(16,32) --lambda 14,11,9,6,2 --at 1"],
    ["hilbert", "--space Q(99) --opposite s2s1"],
    ["cone", "--type D4 --schubert-variety s2s1s3s4s2"],
    ["cone", "--type G2 --schubert-variety s1s2s1s2s1"],
    ["kl", "--type F4 --schubert-variety s2s3s2s1s4s3s2s3s1s2"],
    ["singularities", "--type E6 s4s2s3s5s4s1s6"],
    ["expand", "--type B3 w0 s2s1s3"],
    ["betti", "--space OG(5,10)"],
  ];
  await agree(
    cases.map(([command, words]) => [`groth ${command} ${words}`, words.split(" "), { command }]),
    12,
  );
});

test("answers with numbers and counts past 32 bits", async () => {
  const large = "lambda = 40^30 30^10\nmu = 10^10\nminors 14";
  const cases = [
    [large, { command: "hilbert", polynomial: true, values: 5 }],
    [large, { command: "expand", count: true }],
    [large, { command: "zip" }],
    ["symmetric\nlambda = 40^30 30^10\nmu = 10^10\nminors 11", { command: "hilbert" }],
    ["matrix 5000 x 5000\nminors 2500", { command: "invariants" }],
    ["matrix 1000 x 1000\nminors 2", { command: "hilbert", only: "h-vector" }],
    ["matrix 3 x 4000\nminors 3", { command: "hilbert", only: "multiplicity" }],
  ];
  const ofPermutation = ofWords(["--matrix-schubert", "1,3,2,7..4,17..8"], { command: "hilbert" });
  await agree([...cases.map(([text, request]) => [text, ["-"], request]), ofPermutation], 8);
});

test("what 32 bits cannot hold is refused", async () => {
  const inputs = [
    "matrix 70000 x 70000\nminors 2",
    "matrix 4294967299 x 3\nminors 2",
    "1,4294967298 1,2",
    "--matrix 3x3 --rank 4294967297,1,0",
  ];
  const replies = await ask(
    page,
    inputs.map((input) => ({ input, request: { command: "invariants" } })),
  );
  for (const { refusal } of replies) assert.match(refusal.cause, /limit|too large|outside/);
});
