// A polynomial as plain text, as LaTeX and on the screen. The first two are spelled as the command spells them.

import { html } from "./dom";
import { cutDigits } from "./values";

type Index = (number | string)[];

/** A variable such as t, t_1 or t_(1,2), to some power. */
export interface Factor {
  letter: string;
  index?: Index;
  power?: number;
}

export interface Term {
  coefficient: string;
  factors: Factor[];
}

/** `null` stands for terms that are left out. */
export type Polynomial = (Term | null)[];

export function univariate(coefficients: string[], letter: string): Term[] {
  const all = coefficients.map((coefficient, power) => ({
    coefficient,
    factors: power > 0 ? [{ letter, power }] : [],
  }));
  return all.filter(({ coefficient }) => coefficient !== "0");
}

/** The sign that leads a term, and its coefficient without it. Before a variable, a 1 is not written. */
function split(term: Term | null, place: number): [sign: string, digits: string] {
  const digits = term?.coefficient.replace("-", "") ?? "";
  const isNegative = term?.coefficient.startsWith("-");
  const [plus, minus] = place > 0 ? [" + ", " - "] : ["", "-"];
  return [isNegative ? minus : plus, digits === "1" && term?.factors.length ? "" : digits];
}

function spelled(terms: Polynomial, times: string, dots: string, spell: (factor: Factor) => string): string {
  const words = terms.map((term, place) => {
    const [sign, digits] = split(term, place);
    return sign + (term ? [...(digits ? [digits] : []), ...term.factors.map(spell)].join(times) : dots);
  });
  return words.join("");
}

export function asText(terms: Polynomial): string {
  const below = (index: Index): string => (index.length > 1 ? `_(${index.join()})` : `_${index.join()}`);
  return spelled(terms, "*", "...", ({ letter, index, power = 1 }) =>
    [letter, index ? below(index) : "", power > 1 ? `^${power}` : ""].join(""),
  );
}

export function asLatex(terms: Polynomial): string {
  return spelled(terms, "", "\\cdots", ({ letter, index, power = 1 }) =>
    [letter, index ? `_{${index.join()}}` : "", power > 1 ? `^{${power}}` : ""].join(""),
  );
}

function factorNodes({ letter, index, power = 1 }: Factor): Node[] {
  return [
    html("i", {}, letter),
    ...(index ? [html("sub", {}, index.join())] : []),
    ...(power > 1 ? [html("sup", {}, String(power))] : []),
  ];
}

/** A line breaks between terms, and inside one only if it is wider than the line. */
export function asNodes(terms: Polynomial, isWhole: boolean): DocumentFragment {
  const nodes = new DocumentFragment();
  for (const [place, term] of terms.entries()) {
    const [sign, digits] = split(term, place);
    const body = term ? [isWhole ? digits : cutDigits(digits), ...term.factors.flatMap(factorNodes)] : ["⋯"];
    if (place > 0) nodes.append(" ");
    nodes.append(html("span", { class: "term" }, sign.trimStart().replace("-", "−"), ...body));
  }
  return nodes;
}

/** About how many characters it takes. */
export function lengthOf(terms: Polynomial): number {
  return terms.reduce((sum, term) => sum + 3 + (term ? term.coefficient.length + 3 * term.factors.length : 0), 0);
}
