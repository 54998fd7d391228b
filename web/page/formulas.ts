// The Hilbert series, the Kazhdan–Lusztig polynomial and G, as formulas that can be copied.

import { html } from "./dom";
import { asLatex, asNodes, asText, lengthOf, univariate } from "./polynomial";
import type { Polynomial } from "./polynomial";
import type { Answer, Description, Lie, Problem } from "./protocol";
import { hasOpposite } from "./subject";
import { copyButton, inBrackets, permutation, shown, wholeButton, word } from "./values";

/** A longer polynomial shows its first terms and its last, until all are asked for. */
const MAX_CHARACTERS = 300;
const FIRST_TERMS = 4;

/** G has the whole width of the page. */
const MAX_CHARACTERS_OF_G = 2000;

interface Formula {
  name: string;
  /** The polynomial in it. */
  terms: Polynomial;
  maxCharacters?: number;
  /** The formula around the polynomial. */
  node(polynomial: Node): HTMLElement;
  text?(polynomial: string): string;
  latex?(polynomial: string): string;
}

function briefOf(terms: Polynomial): Polynomial {
  if (terms.length <= FIRST_TERMS + 2) return terms;
  return [...terms.slice(0, FIRST_TERMS), null, ...terms.slice(-1).filter((last) => last !== null)];
}

function formula(parts: Formula): HTMLElement {
  const { name, terms, maxCharacters = MAX_CHARACTERS, node, text = String, latex = String } = parts;
  const isWhole = lengthOf(terms) <= maxCharacters;
  const holder = html("span", { class: "polynomial" }, node(asNodes(isWhole ? terms : briefOf(terms), isWhole)));
  const showAll = (): void => {
    holder.replaceChildren(node(asNodes(terms, true)));
  };
  const buttons = html(
    "span",
    { class: "buttons" },
    ...(isWhole ? [] : wholeButton(name, lengthOf(terms), showAll)),
    copyButton("copy LaTeX", `${name} as LaTeX`, () => latex(asLatex(terms))),
    copyButton("copy text", `${name} as text`, () => text(asText(terms))),
  );
  return html("div", { class: "formula" }, holder, buttons);
}

/** h(t) / (1 − t)^dimension. */
export function series(h: string[], dimension: number): HTMLElement {
  const terms = univariate(h, "t");
  return formula({
    name: "Hilbert series",
    terms,
    node: (numerator) =>
      html(
        "span",
        { class: "fraction" },
        html("span", {}, numerator),
        html("span", { class: "unseen" }, " over "),
        html("span", {}, "(1 − ", html("i", {}, "t"), ")", html("sup", {}, String(dimension))),
      ),
    text: (numerator) => `${terms.length > 1 ? `(${numerator})` : numerator} / (1 - t)^${dimension}`,
    latex: (numerator) => `\\frac{${numerator}}{(1-t)^{${dimension}}}`,
  });
}

function named(key: string, name: string, value: string): HTMLElement {
  return html("p", { class: "convention" }, `${name} = `, ...shown(key, name, value));
}

function indexed(letter: string, index: string): Node[] {
  return [html("i", {}, letter), html("sub", {}, index)];
}

const OF_A_SLICE = "This ring is a slice of the Schubert variety of W, at its point U.";

const INDICES: Partial<Record<Problem["type"], string>> = {
  schubert: "",
  pair: "The indices are w₀v and w₀w. For the polynomial with the indices w and v, choose Schubert variety, with W = v and U = w.",
  grassmannian: "The indices are permutations that stand for the point and for the variety.",
};

const OF_COSETS = "Each index stands for the longest element of its coset.";

/** The left side of a Kazhdan–Lusztig polynomial, and what stands below it. */
type Indices = [left: Node[], below: HTMLElement[]];

/** They stand in the formula if they are short. */
function ofPermutations(answer: Answer, problem: Problem): Indices {
  const [at = "", w = ""] = [answer.at, answer.schubert_variety].map((u) => permutation(u as number[]));
  const remark = html("p", { class: "convention" }, INDICES[problem.type] ?? OF_A_SLICE);
  if (w.length <= 9) return [indexed("P", `${at}, ${w}`), [remark]];
  return [indexed("P", "U, W"), [named("at", "U", at), named("schubert_variety", "W", w), remark]];
}

/** In type A a list is one-line notation, and in any other a word. */
function spellingIn(lie: Lie | null): (list: number[]) => string {
  return !lie || /^A\d+$/.test(lie.entries.type) ? permutation : word;
}

/** A Richardson variety is near its point a product of two Schubert varieties, and so is its polynomial. */
function ofElements(answer: Answer, lie: Lie): Indices {
  const { entries, partitions } = lie;
  const spell = spellingIn(lie);
  const lists = partitions
    ? [partitions.at, partitions.lambda, partitions.mu]
    : [answer.at, answer.schubert_variety, answer.opposite];
  const [at = "", w = "", x = ""] = lists.map((list) => (partitions ? inBrackets : spell)((list ?? []) as number[]));
  const remark = entries.v ? INDICES.pair : entries.weight && OF_COSETS;
  const [left, below] = [indexed("P", "U, W"), [named("at", "U", at), named("schubert_variety", "W", w)]];
  if (hasOpposite(lie)) {
    left.push(...indexed("P", "w₀U, w₀X"));
    below.push(named("opposite", "X", x));
  }
  return [left, [...below, html("p", { class: "convention" }, remark ?? "")]];
}

/** The answer of `kl`, with its indices. */
export function kazhdanLusztig(answer: Answer, { problem, lie }: Description): HTMLElement[] {
  const terms = univariate(answer.kl_polynomial as string[], "q");
  const [left, below] = lie ? ofElements(answer, lie) : ofPermutations(answer, problem);
  const node = (polynomial: Node): HTMLElement =>
    html("span", { "data-key": "kl_polynomial" }, ...left, " = ", polynomial);
  return [formula({ name: "Kazhdan–Lusztig polynomial", terms, node }), ...below];
}

function variablesOfG({ problem, lie }: Description): (Node | string)[] {
  const shape = problem.type === "ladder" ? "the ladder" : "the Rothe diagram of v";
  const meaning = lie
    ? "the letter j of the word of v below. G has a term for each set P of letters"
    : `the cell in row i from the top and column j from the left of ${shape}. G has a term for each set P of cells`;
  return [
    ...indexed("t", lie ? "j" : "i,j"),
    ` stands for ${meaning} whose word has the Demazure product w. Its sign is (−1)`,
    html("sup", {}, "#P − ℓ(w)"),
    ".",
  ];
}

/** The answer of `expand`, with what its variables stand for. */
export function grothendieck(answer: Answer, about: Description): HTMLElement[] {
  const all = answer.terms as { coefficient: string; cells: (number[] | number)[] }[];
  const listed = all.map(({ coefficient, cells }) => ({
    coefficient,
    factors: cells.map((index) => ({ letter: "t", index: [index].flat() })),
  }));
  const terms = answer.truncated ? [...listed, null] : listed;
  const node = (polynomial: Node): HTMLElement =>
    html("span", { "data-key": "grothendieck" }, ...indexed("G", "v, w"), " = ", polynomial);
  const count = typeof answer.term_count === "string" ? answer.term_count : "its";
  const extent = `Only the first ${listed.length} of ${count} terms are listed and copied, by ascending degree. `;
  const name = answer.truncated ? "beginning of G" : "polynomial G";
  return [
    html("p", { class: "convention" }, answer.truncated ? extent : "", ...variablesOfG(about)),
    formula({ name, terms, maxCharacters: MAX_CHARACTERS_OF_G, node }),
    named("g-v", "v", about.lie ? (answer.word as string) : permutation(answer.v as number[])),
    named("g-w", "w", spellingIn(about.lie)(answer.w as number[])),
  ];
}
