// The library's pictures, each with a name in words and a legend.

import { html } from "./dom";
import type { Description, Problem } from "./protocol";

type Captions = Record<string, [name: string, legend: string]>;

const PLUSES = "A black plus is a cell of the diagram, and a blue one in a ring is K-theoretic.";
const PATHS = "The blue paths do not meet, and each red ring is an unforced elbow.";

const CAPTIONS: Captions = {
  "max-paths": ["Lattice paths that attain the regularity", `${PATHS} There are as many rings as the regularity.`],
  paths: ["The lowest lattice paths, and those of zip", PATHS],
  ladder: ["The ladder with its marks", "A red point with the number r asks for the r-minors above and right of it."],
  variables: [
    "The ladder with its variables",
    "A red point with the number r asks for the r-minors above and right of it.",
  ],
  "h-vector": ["A plot of the h-vector", "The coefficient of each degree. From 100,000 on, the scale is logarithmic."],
  rothe: [
    "The Rothe diagrams of the pair v ≥ w",
    "Row i has its dot in column v(i), or w(i). The shaded boxes of D(v) are the variables, and those of D(w) count the codimension. A point U of a Schubert variety W has v = w₀U and w = w₀W.",
  ],
  max: ["A term of G of the greatest degree", PLUSES],
  top: ["The top diagram", "The pluses are the diagram of w, as far up and right in the skew shape of v as they go."],
  zip: ["The diagram that zip finds", `${PLUSES} The rings count the bound of zip.`],
  pipes: [
    "The first term of G as a pipe dream",
    "The shaded boxes are the rows of D(v), pushed left. The pipe from row i leaves by column w(i).",
  ],
  tableaux: [
    "The tableaux of zip",
    "Each T is a round: a box holds the room that it has to move, and the main diagonal is framed. F holds the moves that are made.",
  ],
};

const OF_HALVES: Captions = {
  ladder: [
    "The ladder with its marks",
    "The darker cells are the variables. The number r in a red frame asks for the minors or Pfaffians of size r in that frame.",
  ],
  variables: [
    "The matrix with its variables",
    "The darker cells are the variables. A red frame is the reach of a mark.",
  ],
  paths: ["The first family of lattice paths", PATHS],
};

const OF_RANKS: Captions = {
  rothe: [
    "The matrix and its essential ranks",
    "The shaded cells are the diagram. A framed number r bounds the rank of the corner that ends there.",
  ],
};

const OF_GRASSMANNIANS: Captions = {
  ladder: [
    "The shape in its box",
    "The grey cells are those of λ/μ, and the pale ones the rest of the box. The cells of a point have rings.",
  ],
};

const OF_SHIFTED_SHAPES: Captions = {
  ladder: [
    "The shifted shape in its staircase",
    "The grey cells are those of λ/μ, and the pale ones the rest of the staircase. The cells of a point have rings.",
  ],
};

const SPECIAL: Partial<Record<Problem["type"], Captions>> = {
  symmetric: OF_HALVES,
  skew: OF_HALVES,
  grassmannian: OF_GRASSMANNIANS,
  conditions: OF_RANKS,
  asm: OF_RANKS,
  ranks: OF_RANKS,
};

export function captionOf(what: string, { problem, lie }: Description): [name: string, legend: string] {
  return (lie ? OF_SHIFTED_SHAPES : SPECIAL[problem.type])?.[what] ?? CAPTIONS[what] ?? [what, ""];
}

/** SVG as an image, which can run nothing. */
export function image(source: string, name: string): HTMLElement {
  const length = (side: string): number => Number(new RegExp(` ${side}="([\\d.]+)`).exec(source)?.[1] ?? 200);
  // With both sides known, the page keeps its height while the image loads.
  const sides = { width: Math.round(1.2 * length("width")), height: Math.round(1.2 * length("height")) };
  return html("img", { alt: name, ...sides, src: `data:image/svg+xml,${encodeURIComponent(source)}` });
}

export function figure(source: string, what: string, about: Description): HTMLElement {
  const [name, legend] = captionOf(what, about);
  return html("figure", {}, image(source, name), html("figcaption", { class: "convention" }, legend));
}
