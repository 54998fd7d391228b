// What passes between the page, its workers and the library.

/** A command with its flags, in the library's serde form. */
export interface Request {
  command: string;
  [flag: string]: string | number | boolean;
}

export interface Question {
  input: string;
  request: Request | null;
}

/** The keys of a command's JSON. */
export type Answer = Record<string, unknown>;

export interface Refusal {
  cause: string;
  hints: string[];
  /** What ended the work. `page` is a fixed limit that is higher in the command, and `fixed` one that is not. */
  limit: "memory" | "terms" | "page" | "fixed" | null;
  place: { name: string; excerpt: string; caret: number } | null;
  /** The same input on a command line; `null` for a ladder file. */
  arguments?: string[] | null;
  /** What the text may have meant, each with a text that says so. */
  readings?: { name: string; text: string }[];
  /** The shape of a text that lacks only its marks. */
  shape?: Problem | null;
}

export interface Progress {
  stage: string;
  done: number;
  total: number;
}

/** `broken` says why the worker can answer nothing. */
export type Reply = { text: string } | { refusal: Refusal } | { progress: Progress } | { broken: string };

/** A point p, q and the size of its minors; or the rows a to b and the size of their Pfaffians. */
export type Mark = [number, number, number];

/** For each row, the columns before it and up to its end. */
export interface Ladder {
  starts: number[];
  ends: number[];
  marks: Mark[];
}

/** Each mark has p ≤ q. */
export interface SymmetricLadder {
  lambda: number[];
  mu: number[];
  marks: Mark[];
}

/** The variety λ/μ, and perhaps a point of it. */
export interface Partitions {
  lambda: number[];
  mu: number[];
  at: number[] | null;
}

/** Among the k-planes in n-space. Each partition has k parts. */
export interface Grassmannian extends Partitions {
  k: number;
  n: number;
}

/** In LG(n,2n) or OG(n,2n). The partitions are strict. */
export interface Shifted extends Partitions {
  family: "LG" | "OG";
  n: number;
}

/** An input that needs a Lie type. */
export interface Lie {
  /** The library's own spelling of it, by its keys. */
  entries: Record<string, string | undefined> & { type: string };
  partitions: Partitions | null;
  /** The text of the variety that has its singular locus. A Richardson variety has none. */
  whole: string | null;
}

/** A type on Bourbaki's nodes, and perhaps a weight. */
export interface Diagram {
  /** Such as B4 or A1xA2. */
  name: string;
  /** Where row i has −2 or −3 in column j, the root i is the longer one. */
  cartan: number[][];
  weight: number[] | null;
}

/** An input as plain data. */
export type Problem =
  | ({ type: "ladder" } & Ladder)
  | ({ type: "symmetric" } & SymmetricLadder)
  | { type: "skew"; size: number | null; blocks: Mark[] }
  | { type: "schubert"; w: number[]; at: number[] | null }
  | ({ type: "grassmannian" } & Grassmannian)
  | { type: "matrixSchubert"; u: number[] }
  | { type: "pair"; v: number[]; w: number[] }
  | { type: "conditions"; sides: [number, number]; conditions: Mark[] }
  | { type: "asm" | "ranks"; rows: number[][] }
  | ({ type: "shifted" } & Shifted)
  | { type: "entries"; entries: Record<string, string> };

/** Each as it was typed. */
export type BettiFlags = Partial<Record<"length" | "field" | "prune", string>>;

export interface Description {
  problem: Problem;
  /** The table of properties, by their keys. */
  properties: Record<string, { label: string; meaning: string }>;
  /** The name of the command that was pasted. */
  command: string | null;
  /** The same input on a command line; `null` for a ladder file. */
  arguments: string[] | null;
  /** Those of a pasted `groth betti`. */
  bettiFlags: BettiFlags | null;
  warnings: string[];
  pictures: string[];
  /** It is 0 for a G/P whose variables are too many to count at once. */
  variables: number;
  isGraded: boolean;
  isProjective: boolean;
  hasPair: boolean;
  lie: Lie | null;
  hasZip: boolean;
  /** The W of its pair, if that is of permutations. */
  schubertVariety: number[] | null;
}
