// The Hilbert series, the Kazhdan–Lusztig polynomial and G, as formulas that can be copied.

import { html } from "./dom";
import { asLatex, asNodes, asText, lengthOf, univariate } from "./polynomial";
import type { Polynomial } from "./polynomial";
import type { Answer, Description } from "./protocol";
import { copyButton, permutation, shown, wholeButton } from "./values";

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

function named(key: string, name: string, u: unknown): HTMLElement {
  return html("p", { class: "convention" }, `${name} = `, ...shown(key, name, permutation(u as number[])));
}

/** The answer of `kl`, with its indices in the formula if they are short, and else below it. */
export function kazhdanLusztig(answer: Answer): HTMLElement[] {
  const at = answer.at as number[];
  const w = answer.schubert_variety as number[];
  const terms = univariate(answer.kl_polynomial as string[], "q");
  const isShort = w.length <= 9;
  const indices = isShort ? `${permutation(at)}, ${permutation(w)}` : "U, W";
  const node = (polynomial: Node): HTMLElement =>
    html("span", { "data-key": "kl_polynomial" }, html("i", {}, "P"), html("sub", {}, indices), " = ", polynomial);
  const below = isShort ? [] : [named("at", "U", at), named("schubert_variety", "W", w)];
  return [formula({ name: "Kazhdan–Lusztig polynomial", terms, node }), ...below];
}

/** The answer of `expand`, with what its variables stand for. */
export function grothendieck(answer: Answer, { problem }: Description): HTMLElement[] {
  const listed = (answer.terms as { coefficient: string; cells: number[][] }[]).map(({ coefficient, cells }) => ({
    coefficient,
    factors: cells.map((index) => ({ letter: "t", index })),
  }));
  const terms = answer.truncated ? [...listed, null] : listed;
  const node = (polynomial: Node): HTMLElement =>
    html("span", { "data-key": "grothendieck" }, html("i", {}, "G"), html("sub", {}, "v, w"), " = ", polynomial);
  const count = typeof answer.term_count === "string" ? answer.term_count : "its";
  const shape = problem.type === "ladder" ? "the ladder" : "the Rothe diagram of v";
  const meaning = html(
    "p",
    { class: "convention" },
    answer.truncated
      ? `Only the first ${listed.length} of ${count} terms are listed and copied, by ascending degree. `
      : "",
    asNodes([{ coefficient: "1", factors: [{ letter: "t", index: ["i", "j"] }] }], true),
    ` stands for the cell in row i from the top and column j from the left of ${shape}.`,
    " G has a term for each set P of cells whose word has the Demazure product w. Its sign is (−1)",
    html("sup", {}, "#P − ℓ(w)"),
    ".",
  );
  const name = answer.truncated ? "beginning of G" : "polynomial G";
  return [
    meaning,
    formula({ name, terms, maxCharacters: MAX_CHARACTERS_OF_G, node }),
    named("g-v", "v", answer.v),
    named("g-w", "w", answer.w),
  ];
}
