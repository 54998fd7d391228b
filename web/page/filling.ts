// The fields of an input that was typed as text, or drawn.

import type { Values } from "./catalogue";
import { formFor } from "./forms";
import type { Filled } from "./forms";
import { isWholeBox } from "./grassmannian";
import { isFull, sizeOfAll, widthOf } from "./ladder";
import type { Grassmannian, Ladder, Mark, Partitions, Problem, SymmetricLadder } from "./protocol";
import { isStaircase, nameOf } from "./shifted";
import { mirrored } from "./symmetric";
import { permutation } from "./values";

/** A longer partition is written with powers. */
const MAX_PARTS = 12;

function partition(all: number[]): string {
  const parts = all.filter((part) => part > 0);
  const counts = new Map<number, number>();
  for (const part of parts) counts.set(part, (counts.get(part) ?? 0) + 1);
  const powers = Array.from(counts, ([part, count]) => (count > 1 ? `${part}^${count}` : part));
  const words = parts.length <= MAX_PARTS ? parts : powers;
  // A lone word such as 21 or 43^21 could be several parts run together.
  return [...words, ...(words.length === 1 && /\d\d/.test(String(words[0])) ? [0] : [])].join(" ");
}

function listed(marks: Mark[]): string {
  // A drag may have pushed one mark onto another.
  return [...new Set(marks.map(([p, q, size]) => `(${p}, ${q}) ${size}`))].join("; ");
}

function ideal(size: number | undefined, marks: Mark[]): Values {
  return size === undefined ? { mark: listed(marks) } : { minors: String(size) };
}

function ofLadder(ladder: Ladder): Filled | null {
  if (!isFull(ladder)) return null;
  const width = widthOf(ladder);
  const lambda = ladder.starts.map((start) => width - start);
  const mu = ladder.ends.map((end) => width - end);
  const values = ideal(sizeOfAll(ladder), ladder.marks);
  return mu[0] === 0 && lambda.at(-1) === width
    ? { form: "matrix", values: { rows: String(lambda.length), columns: String(width), ...values } }
    : { form: "ladder", values: { lambda: partition(lambda), mu: partition(mu), ...values } };
}

function ofSymmetric(ladder: SymmetricLadder): Filled {
  const { lambda, mu, marks } = ladder;
  const behind = mirrored(ladder);
  const values = ideal(isFull(behind) ? sizeOfAll(behind) : undefined, marks);
  return !mu[0] && lambda.at(-1) === lambda.length
    ? { form: "symmetricMatrix", values: { size: String(lambda.length), ...values } }
    : { form: "symmetric", values: { lambda: partition(lambda), mu: partition(mu), ...values } };
}

function ofSkew(size: number | null, blocks: Mark[]): Values {
  const [first] = blocks;
  const isOfAll = blocks.length === 1 && first?.[0] === 1 && first[1] === size;
  return { size: String(size ?? ""), ...(isOfAll ? { pfaffians: String(first[2]) } : { block: listed(blocks) }) };
}

/** An empty field would mean the whole box, or no point, so the empty partition is written as 0. */
function ofPartitions({ lambda, mu, at }: Partitions, isWhole: boolean): Values {
  return { lambda: isWhole ? "" : partition(lambda) || "0", mu: partition(mu), at: at ? partition(at) || "0" : "" };
}

export function ofGrassmannian(shape: Grassmannian): Filled {
  const values = { grassmannian: `${shape.k}, ${shape.n}`, ...ofPartitions(shape, isWholeBox(shape)) };
  return { form: "grassmannian", values };
}

function aligned(rows: number[][]): string {
  const width = rows.flat().reduce((most, entry) => Math.max(most, String(entry).length), 1);
  return rows.map((row) => row.map((entry) => String(entry).padStart(width)).join(" ")).join("\n");
}

/** `null` if no form says exactly this. */
export function filledOf(problem: Problem): Filled | null {
  switch (problem.type) {
    case "ladder":
      return ofLadder(problem);
    case "symmetric":
      return ofSymmetric(problem);
    case "skew":
      return { form: "skew", values: ofSkew(problem.size, problem.blocks) };
    case "schubert":
      return {
        form: "schubert",
        values: { "schubert-variety": permutation(problem.w), at: permutation(problem.at ?? []) },
      };
    case "grassmannian":
      return ofGrassmannian(problem);
    case "matrixSchubert":
      return { form: "matrixSchubert", values: { "matrix-schubert": permutation(problem.u) } };
    case "pair":
      return { form: "pair", values: { v: permutation(problem.v), w: permutation(problem.w) } };
    case "conditions": {
      const [rows, columns] = problem.sides;
      // No essential condition is left of those that every matrix meets.
      if (problem.conditions.length === 0) return null;
      const rank = problem.conditions.map((condition) => condition.join(", ")).join("; ");
      return { form: "conditions", values: { rows: String(rows), columns: String(columns), rank } };
    }
    case "asm":
      return { form: "asm", values: { asm: aligned(problem.rows) } };
    case "ranks":
      return { form: "ranks", values: { "rank-table": aligned(problem.rows) } };
    case "shifted":
      return { form: "shifted", values: { space: nameOf(problem), ...ofPartitions(problem, isStaircase(problem)) } };
    case "entries":
      return formFor(problem.entries);
  }
}
