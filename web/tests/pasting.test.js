// What people paste is read as they mean it, or they are asked.

import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { test } from "node:test";
import { PAGE, ask, groth } from "./browser.js";
import { page } from "./user.js";

const REQUEST = { command: "cone", format: "json" };
const EXAMPLES = new URL("../../examples/", import.meta.url).pathname;

async function replies(inputs, request = REQUEST) {
  await page.goto(PAGE);
  return ask(
    page,
    inputs.map((input) => ({ input, request })),
  );
}

function ofTheCommand(words) {
  return groth(["cone", ...words.replace("examples/", EXAMPLES).split(" "), "--format", "json"]);
}

/** Each text, with the arguments that it stands for. */
async function areRead(cases) {
  const found = await replies(Object.keys(cases));
  for (const [index, [input, words]] of Object.entries(cases).entries()) {
    assert.equal(found[index].text ?? found[index].refusal.cause, ofTheCommand(words), input);
  }
}

test("a matrix needs no flag", async () => {
  const spellings = [
    "0+0/+-+",
    "010/1-11",
    "0 1 0; 1 -1 1",
    "0 1 0\n1 -1 1\n",
    "0\t1\t0\n1\t-1\t1",
    "[ 0  1  0]\n[ 1 -1  1]",
    "| 0 1  0 |\n| 1 -1 1 |",
    "matrix {{0,1,0},{1,-1,1}}",
    "array([[ 0,  1,  0],\n       [ 1, -1,  1]])",
    "\\begin{pmatrix} 0 & 1 & 0 \\\\\n 1 & -1 & 1 \\end{pmatrix}",
    "   0  1  2\n0  0  1  0\n1  1 -1  1",
  ];
  await areRead(Object.fromEntries(spellings.map((input) => [input, "--asm 0+0/+-+"])));
});

test("a value needs no quotes, and a command may come with its prompt, its flags and its output", async () => {
  await areRead({
    "--schubert-variety 3 4 1 2": "--schubert-variety 3412",
    "--schubert-variety 4 5 3 1 2 --at 1 4 3 2 5": "--schubert-variety 45312 --at 14325",
    "--lambda 5 5 2 --mu 1 --minors 2": "--lambda 5,5,2 --mu 1 --minors 2",
    "--asm 0 1 0; 1 -1 1 --matrix-schubert 1 3 2": "--asm 0+0/+-+ --matrix-schubert 132",
    "--rank-table\n0 0 0\n0 1 1\n0 1 2\n--no-border": "--rank-table 000/011/012 --no-border",
    "hilbert --matrix 4x6 --minors 3": "--matrix 4x6 --minors 3",
    "groth --symmetric --matrix 3x3 --minors 2": "--symmetric --matrix 3x3 --minors 2",
    "$ groth hilbert --matrix 4x6 --minors 3\n...\ndimension       16": "--matrix 4x6 --minors 3",
    "$ groth cone --schubert-variety 45312 \\\n  --at 14325": "--schubert-variety 45312 --at 14325",
    "$ groth cone --schubert-variety 45312\n--at 14325": "--schubert-variety 45312 --at 14325",
    "groth hilbert --only h-vector --polynomial 3412 1324 --format=json -o a.json | head": "3412 1324",
    "`groth singularities 45312`": "--schubert-variety 45312",
    "groth kl 14325 45312": "--schubert-variety 45312 --at 14325",
    "cargo run --release -- hilbert examples/example-5-5.ladder   # run it": "examples/example-5-5.ladder",
  });
});

test("a comment may stand above, between or after flags, and above or after a pair", async () => {
  const point = "--schubert-variety 4231 --at 2143";
  await areRead({
    "--schubert-variety 4231 # mine\n--at 2143": point,
    "# mine\n--schubert-variety 4231 --at 2143": point,
    "# it's --at 1324 (or not\n\n# two\n--schubert-variety 4 2 3 1\n# three\n--at 2 1 4 3 # four": point,
    "# mine\n$ groth cone --schubert-variety 4231 # mine\n--at 2143": point,
    "schubert-variety 4231 # mine\nat 2143": point,
    "# mine\n--matrix 3x4 # sides\n--minors 3 # size\n--mark 3,2,2": "--matrix 3x4 --minors 3 --mark 3,2,2",
    "# mine\n3412 1324": "3412 1324",
    "# 4231 2143\n# a ladder with minors?\n3412 1324 # mine": "3412 1324",
    "# mine\nv = 3412  w = 1324": "3412 1324",
    "# mine\nv = 3412 # larger\nw = 1324": "3412 1324",
  });
});

test("elements may follow a type, a weight or a name", async () => {
  await areRead({
    "--type B3 s2s1s3s2 s2": "--type B3 --v s2s1s3s2 --w s2",
    "--type A2 321 e": "--type A2 --v 321 --w 123",
    "type B3\nv = s2s1s3s2\nw = s2": "--type B3 --v s2s1s3s2 --w s2",
    "$ groth kl --type B3 s2 s2s1s3s2": "--type B3 --schubert-variety s2s1s3s2 --at s2",
    "groth singularities --type C2 s2s1s2": "--type C2 --schubert-variety s2s1s2",
    "groth singularities --type C3 --weight 0 1 0 s3s2 --at e":
      "--type C3 --weight 0,1,0 --schubert-variety s3s2 --at e",
    "groth singularities --space Fl(1, 3; 4) 3124 --at e": "--space Fl(1,3;4) --schubert-variety 3124 --at e",
    "--type B3 --schubert-variety signed: 3 -2 1": "--type B3 --schubert-variety s2s1s3s2",
  });
});

test("every command of the README that has an input is read, with or without its start", async () => {
  const readme = readFileSync(new URL("../../README.md", import.meta.url), "utf8");
  const command = /(?:^\$ |`)groth ((?:hilbert|invariants|cone|expand|singularities|kl|betti) [^`\n]+)/gm;
  const all = Array.from(readme.matchAll(command), (match) => match[1]).filter(
    (line) => !/--batch|@|^\w+ --\S+$/.test(line),
  );
  assert.ok(all.length >= 3);
  const inputs = all.flatMap((line) => [line, `groth ${line}`, `$ groth ${line}`]);
  for (const [index, reply] of (await replies(inputs, null)).entries()) {
    assert.equal(reply.refusal, undefined, inputs[index]);
  }
});

test("a command may name any ladder file among the examples", async () => {
  const names = readdirSync(EXAMPLES).filter((name) => name.endsWith(".ladder"));
  assert.ok(names.length >= 10);
  const inputs = names.map((name) => `groth hilbert examples/${name}`);
  for (const [index, reply] of (await replies(inputs, null)).entries()) {
    assert.equal(reply.refusal, undefined, inputs[index]);
  }
});

test("flags that are left out are named", async () => {
  const [reply] = await replies(["groth hilbert 3412 1324 --values 5"], null);
  assert.match(JSON.parse(reply.text).warnings[0], /leaves out --values$/);
});

test("an ambiguous text gets its readings, and no answer", async () => {
  const cases = {
    "3 4 1 2": ["--schubert-variety 3412", "--matrix-schubert 3412"],
    "groth poly 1423": ["--schubert-variety 1423", "--matrix-schubert 1423"],
    "1324 3412": ["--schubert-variety 3412 --at 1324", "3412 1324"],
    "groth hilbert 1324 3412": ["--schubert-variety 3412 --at 1324", "3412 1324"],
    "3 4 1 2\n1 3 2 4": ["3412 1324"],
    "0 0\n0 1": ["--asm 00/0+", "--border --rank-table 00/01", "--no-border --rank-table 00/01"],
    "--rank-table 000/001/012": ["--asm 0+/+0", "--no-border --rank-table 000/001/012"],
    "groth kl 4231 1324": ["--schubert-variety 4231 --at 1324", "4231 1324"],
    "1 1 1\n1 2 2": ["--rank-table 111/122"],
    "1 1 0\n1 1 1\n0 1 1": ["--lambda 3,3,2 --mu 1 --minors 2"],
  };
  for (const [index, { refusal }] of (await replies(Object.keys(cases))).entries()) {
    const chosen = await ask(
      page,
      refusal.readings.map(({ text }) => ({ input: text, request: REQUEST })),
    );
    assert.deepEqual(
      chosen.map((reply) => reply.text),
      Object.values(cases)[index].map(ofTheCommand),
    );
  }
});

test("a mistake gets the error of what was meant, with the command's hint", async () => {
  const cases = {
    "0 1 0; 1 1 1; 0 1 0": /sum/,
    "matrix {{0,1},{1}}": /row/,
    "matrix 4 x\nminors 2": /rows and the columns/,
    "{2,3,0,1} 1234": /0-based|from 1|starts? at/,
    "1324 3412": /--schubert-variety W --at V/,
    "--matrix 3x3": /add --minors/,
    "groth kl 2143 1342": /polynomial is 0/,
    "groth hilbert mine.ladder": /opens no files/,
    "groth pairs 4": /only the command has `pairs`/,
    "groth hilbert --batch pairs.txt": /only the command has `--batch`/,
    "groth ladders 4x5 --minors 2": /only the command has `ladders`/,
    "--type B3 --schubert-variety 2132": /bare numbers/,
    "--type B3 --schubert-variety s1s1": /not reduced/,
    "--type B3 --schubert-variety s1 --at s2": /no point of X_W/,
    "type B3, v = s4, w = e": /no node 4/,
    "5 5 5 3": /choose its kind above/,
    "--schubert-variety 3412 --att 1324": /--att/,
  };
  for (const [index, { refusal }] of (await replies(Object.keys(cases))).entries()) {
    assert.match([refusal.cause, ...refusal.hints].join(), Object.values(cases)[index]);
  }
});
