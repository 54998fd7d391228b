// The forms. Each takes some keys of one of the library's kinds, and gives them words and an example.

import type { Spelling } from "./keys";

export type Values = Record<string, string>;

export interface Field {
  /** Its key, unless it is one of the form's sides. */
  name: string;
  label: string;
  convention: string;
  isOptional?: boolean;
  /** It holds a name of one word, and a menu has these. */
  choices?: string[];
}

export interface Form {
  /** The button under which it stands. */
  kind: string;
  title: string;
  spelling: Spelling;
  /** The keys without a value that its text starts with. */
  switches?: string[];
  /** The fields that hold the rows and the columns of the key `matrix`. */
  sides?: [string, string];
  fields: Field[];
  example: Values;
  hasBoard?: boolean;
  hasDiagram?: boolean;
}

function required(name: string, label: string, convention: string): Field {
  return { name, label, convention };
}

function optional(name: string, label: string, convention: string): Field {
  return { name, label, convention, isOptional: true };
}

const LADDERS = "Determinantal ring or ladder";
const SCHUBERT = "Schubert variety";
const SPACES = "Grassmannian, G/P";
const PAIR = "Pair";
const RANKS = "Rank conditions";

const ROWS = required("rows", "rows", "of the matrix of variables");
const COLUMNS = required("columns", "columns", "");
const MINORS = optional("minors", "size of the minors", "r for all r × r minors, so that the rank is less than r");
const MARKS = optional("mark", "marks", "(p, q) r; … for the r-minors in rows 1 to p, right of column q");
const SYMMETRIC_MARKS = optional("mark", "marks", "(p, q) r; … for the r-minors in rows 1 to p, columns 1 to q");

const TYPE: Field = {
  ...required("type", "type", "of any rank, or a product such as A1xA2"),
  choices: ["A3", "B2", "B3", "B4", "C3", "C4", "D4", "D5", "E6", "E7", "E8", "F4", "G2", "A1xA2"],
};

const MU = optional("mu", "shape μ", "inside λ; alone, it gives the codimension |μ|");

const COSETS = [
  optional("schubert-variety", "variety W", "a reduced word such as s1s2, for its coset; if empty, all of G/P"),
  optional("opposite", "opposite X", "the part in the opposite Schubert variety of X"),
  optional("at", "point U", "X ≤ U ≤ W, such as e; if empty, the coordinate ring"),
];

export const CATALOGUE = {
  matrix: {
    kind: LADDERS,
    title: "A generic matrix",
    spelling: "statements",
    sides: ["rows", "columns"],
    fields: [ROWS, COLUMNS, MINORS, MARKS],
    example: { rows: "4", columns: "6", minors: "3" },
    hasBoard: true,
  },
  ladder: {
    kind: LADDERS,
    title: "A ladder in a generic matrix",
    spelling: "statements",
    fields: [
      required("lambda", "shape λ", "the lengths of the rows, which are flush right"),
      optional("mu", "cut μ", "the cells taken off the right ends of the first rows"),
      MINORS,
      MARKS,
    ],
    example: { lambda: "5 5 5 3 3", mu: "2 1", minors: "2" },
    hasBoard: true,
  },
  symmetricMatrix: {
    kind: LADDERS,
    title: "A symmetric matrix",
    spelling: "statements",
    switches: ["symmetric"],
    sides: ["size", "size"],
    fields: [required("size", "rows", "and as many columns"), MINORS, SYMMETRIC_MARKS],
    example: { size: "5", minors: "3" },
    hasBoard: true,
  },
  symmetric: {
    kind: LADDERS,
    title: "A ladder in a symmetric matrix",
    spelling: "statements",
    switches: ["symmetric"],
    fields: [
      required("lambda", "shape λ", "self-conjugate; its rows are flush left"),
      optional("mu", "cut μ", "self-conjugate; it is taken off the upper left corner"),
      MINORS,
      SYMMETRIC_MARKS,
    ],
    example: { lambda: "5 5 4 3 2", mu: "1", mark: "(2, 5) 2; (3, 4) 3" },
    hasBoard: true,
  },
  skew: {
    kind: LADDERS,
    title: "Pfaffians of a skew-symmetric matrix",
    spelling: "statements",
    switches: ["skew-symmetric"],
    sides: ["size", "size"],
    fields: [
      optional("size", "rows", "if empty, the variables are those in the blocks"),
      optional("pfaffians", "size of Pfaffians", "2r for all Pfaffians of 2r rows, which have the degree r"),
      optional("block", "blocks", "(a, b) 2r; … for the 2r-Pfaffians in rows and columns a to b"),
    ],
    example: { size: "6", pfaffians: "4" },
  },
  schubert: {
    kind: SCHUBERT,
    title: "Type A: by permutations",
    spelling: "flags",
    fields: [
      required("schubert-variety", "permutation W", "in one-line notation; the variety has the dimension ℓ(W)"),
      optional("at", "point U", "U ≤ W in Bruhat order; if empty, the identity, which is the most singular point"),
    ],
    example: { "schubert-variety": "45312" },
  },
  weylSchubert: {
    kind: SCHUBERT,
    title: "Any Lie type: by words",
    spelling: "flags",
    fields: [
      TYPE,
      required("schubert-variety", "element W", "a reduced word such as s2s1s2, or w0; the dimension is ℓ(W)"),
      optional("at", "point U", "U ≤ W in Bruhat order; if empty, the identity e"),
      optional("opposite", "opposite X", "with a point U ≥ X: the part in the opposite variety of X"),
    ],
    example: { type: "B3", "schubert-variety": "s2s1s3s2" },
    hasDiagram: true,
  },
  matrixSchubert: {
    kind: SCHUBERT,
    title: "A matrix Schubert variety",
    spelling: "flags",
    fields: [
      required(
        "matrix-schubert",
        "permutation U",
        "in one-line notation, with a 1 at (i, U(i)); the codimension is ℓ(U)",
      ),
    ],
    example: { "matrix-schubert": "1432" },
  },
  grassmannian: {
    kind: SPACES,
    title: "G(k, n), by partitions",
    spelling: "statements",
    fields: [
      required("grassmannian", "k, n", "the k-planes in n-space; the box has k rows, n − k columns"),
      optional("lambda", "shape λ", "alone, it gives the dimension |λ|; if empty, the whole box"),
      MU,
      optional("at", "point", "between μ and λ, with 0 for ∅; if blank, the Plücker ring"),
    ],
    example: { grassmannian: "3, 6", lambda: "3 2 1" },
    hasBoard: true,
  },
  shifted: {
    kind: SPACES,
    title: "LG(n, 2n) or OG(n, 2n), by shifted shapes",
    spelling: "flags",
    fields: [
      {
        ...required("space", "space", "the staircase has n rows in LG(n,2n), and n − 1 in OG(n,2n)"),
        choices: ["LG(3,6)", "LG(4,8)", "LG(5,10)", "OG(4,8)", "OG(5,10)", "OG(6,12)"],
      },
      optional("lambda", "shape λ", "strict; alone, it gives the dimension |λ|; if empty, the staircase"),
      MU,
      optional("at", "point", "between μ and λ, with 0 for ∅; if blank, the coordinate ring"),
    ],
    example: { space: "LG(4,8)", lambda: "4 2" },
    hasBoard: true,
  },
  named: {
    kind: SPACES,
    title: "Any G/P, by its name",
    spelling: "flags",
    fields: [
      {
        ...required("space", "space", "in its least embedding; choose a name, or click the nodes"),
        choices: "G(3,7) Fl(4) Fl(1,3;5) LG(4,8) SG(2,8) OG(3,11) OG(6,12) Q(7) E6/P1 E7/P7 E8/P8 F4/P4 G2/P2".split(
          " ",
        ),
      },
      ...COSETS,
    ],
    example: { space: "E6/P1" },
    hasDiagram: true,
  },
  weighted: {
    kind: SPACES,
    title: "Any G/P, by its type and a weight",
    spelling: "flags",
    fields: [TYPE, required("weight", "weight", "a coefficient for each node; or click the nodes"), ...COSETS],
    example: { type: "C3", weight: "0,1,0" },
    hasDiagram: true,
  },
  pair: {
    kind: PAIR,
    title: "Type A: by permutations",
    spelling: "statements",
    fields: [
      required("v", "larger v", "in one-line notation; there are ℓ(v) variables"),
      required("w", "smaller w", "w ≤ v in Bruhat order; the codimension is ℓ(w)"),
    ],
    example: { v: "456123", w: "145236" },
  },
  weylPair: {
    kind: PAIR,
    title: "Any Lie type: by words",
    spelling: "flags",
    fields: [
      TYPE,
      required("v", "larger v", "a reduced word such as s2s1s2, or w0; each letter is a variable"),
      required("w", "smaller w", "w ≤ v in Bruhat order, with e for the identity; the codimension is ℓ(w)"),
    ],
    example: { type: "C3", v: "s3s2s1s3s2s3", w: "s2s3" },
    hasDiagram: true,
  },
  conditions: {
    kind: RANKS,
    title: "A list of conditions",
    spelling: "flags",
    sides: ["rows", "columns"],
    fields: [
      ROWS,
      COLUMNS,
      required("rank", "conditions", "i, j, r; … where the first i rows and j columns have rank at most r"),
    ],
    example: { rows: "4", columns: "4", rank: "1, 2, 0; 2, 3, 1" },
  },
  asm: {
    kind: RANKS,
    title: "An alternating sign matrix",
    spelling: "flags",
    fields: [
      required(
        "asm",
        "matrix",
        "of 0, 1 and −1, and it may be partial; the sum of each upper left corner bounds its rank",
      ),
    ],
    example: { asm: " 0  0  1  0\n 1  0 -1  1\n 0  1  0  0\n 0  0  1  0" },
  },
  ranks: {
    kind: RANKS,
    title: "A table of ranks",
    spelling: "flags",
    switches: ["no-border"],
    fields: [
      required(
        "rank-table",
        "ranks",
        "the entry (i, j) bounds the rank of the first i rows and j columns; add no border of zeros",
      ),
    ],
    example: { "rank-table": "0 1 1\n1 1 2\n1 2 3" },
  },
} satisfies Record<string, Form>;
