// Links that were shared from the first release of the page keep their meaning.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { PAGE, ask, groth, shown } from "./browser.js";
import { page, text } from "./user.js";

const file = (name) => readFileSync(new URL(`../../examples/${name}.ladder`, import.meta.url), "utf8").trim();

/** What its board wrote, its menu held, and its box took as a ladder file. */
const FILES = [
  "lambda = 5 5 5 5 2 2\nmu = 2 1\nmark (4, 0) 3\nmark (4, 2) 2\nmark (6, 3) 2",
  "lambda = 14 14 3\nmu = 11 0\nminors 2",
  "matrix 2 x 3\nmark (2, 1) 2",
  "matrix 4 x 6, minors 3",
  "# groth hilbert --matrix 9x9\nmatrix 3 x 4\nminors 2",
  "$ \\lambda=(5^4,2^2)$, $\\mu=(2,1)$\nminors 2",
  "shape:\n1 1 0\n1 1 1\n0 1 1\nminors 2",
  "L = (4,4,3), M = {((3,1),2)}",
  ...["example-5-1", "example-5-5", "zip-falls-short", "symmetric", "pfaffian"].map(file),
];

/** Each other text, with the arguments of the command that it stood for. */
const OTHERS = {
  "v = 4,11..14,1..3,5..10  w = 1,4,7,2,8,3,11,5,6,12,9,13,14,10":
    "4,11..14,1..3,5..10 1,4,7,2,8,3,11,5,6,12,9,13,14,10",
  "46128935(10)7 412368597(10)": "46128935(10)7 412368597(10)",
  "([3, 4, 1, 2], [1, 3, 2, 4])": "3412 1324",
  "[[2,1],[1,2]]": "21 12",
  "1 1": "1 1",
  "3412 1324 # a comment": "3412 1324",
  "w0 s2s1": "321 312",
  "--schubert-variety 34512": "--schubert-variety 34512",
  "--schubert-variety=45312 --at [1, 4, 3, 2, 5]": "--schubert-variety 45312 --at 14325",
  "--schubert-variety '4 2 3 1'\n--at id": "--schubert-variety 4231",
  "--matrix-schubert 1423": "--matrix-schubert 1423",
  "--matrix-schubert 213 --matrix-schubert 132": "--matrix-schubert 213 --matrix-schubert 132",
  "--asm\n0  0  1  0\n1  0 -1  1\n0  1  0  0\n0  0  1  0": "--asm 00+0/+0-+/0+00/00+0",
  '--asm "0 1 0; 1 -1 1; 0 1 0"': "--asm 0+0/+-+/0+0",
  "--asm 0 1 0 # not --rank-table\n0 0 1": "--asm 0+0/00+",
  "groth hilbert --asm | 0 1 0 |\n| 0 0 1 |": "--asm 0+0/00+",
  "--no-border --rank-table\n0 0 0\n0 0 1\n0 1 2": "--no-border --rank-table 000/001/012",
  "--matrix 3x4 --rank 2,3,1 --rank (1, 1, 0)": "--matrix 3x4 --rank 2,3,1 --rank 1,1,0",
  "--symmetric --matrix 4x4 --minors 3": "--symmetric --matrix 4x4 --minors 3",
  "--lambda 5,5,2 --mu 1 --mark 2,0,2": "--lambda 5,5,2 --mu 1 --mark 2,0,2",
  "groth hilbert --skew-symmetric --matrix 6x6 --pfaffians 4": "--skew-symmetric --matrix 6x6 --pfaffians 4",
  "groth singularities 4231 1324": "4231 1324",
  "groth anything 4231 1324": "4231 1324",
};

test("each released text is still the same input", async () => {
  await page.goto(PAGE);
  const cases = [...FILES.map((input) => [input, "-"]), ...Object.entries(OTHERS)];
  const request = { command: "cone", format: "json" };
  const replies = await ask(
    page,
    cases.map(([input]) => ({ input, request })),
  );
  for (const [index, [input, words]] of cases.entries()) {
    const expected = groth(["cone", ...words.split(" "), "--format", "json"], words === "-" ? input : "");
    assert.equal(replies[index].text, expected, input);
  }
});

test("a released address gives its text unchanged, and the page still writes that address", async () => {
  const address = `${PAGE}#input=%23+mine%0Amatrix+3+x+3%0Aminors+2`;
  await page.goto(address);
  assert.equal(await shown(page, "h_vector"), "1, 4, 1");
  assert.equal(await text(), "# mine\nmatrix 3 x 3\nminors 2");
  assert.equal(page.url(), address);
});
