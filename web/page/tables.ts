// The singular locus and the rounds of zip, as tables.

import { html } from "./dom";
import { figure, image } from "./figures";
import { ofGrassmannian } from "./filling";
import { textOf } from "./forms";
import type { Job } from "./part";
import { asText, univariate } from "./polynomial";
import type { Answer, Lie } from "./protocol";
import { scrolling } from "./scrolling";
import { hasOpposite } from "./subject";
import { breakable, briefPermutation, inBrackets, note, shown, whole, word } from "./values";

const MAX_ROWS = 500;

/** So many singular components are drawn. */
const MAX_PANELS = 12;

/** A longer value in a table wraps, and is cut if it is far longer. */
const MAX_UNBROKEN = 16;

const OF_THE_WHOLE =
  "The ring above is a slice of the Schubert variety of W. These results are about that whole variety.";
const OF_FLAGS = "Each component of the singular locus is the Schubert variety of a point U.";
const OF_PARTITIONS =
  "Each component of the singular locus is the Schubert variety of a point, in the convention of the input.";
const OF_PANELS = "Each panel is the diagram of W. The dots in blue rings move to the red diamonds, which gives U.";

interface Round {
  gain: number;
  main_diagonal: unknown[];
  boxes: { component: number }[];
}

export type Fact = [key: string, label: string, value: unknown];

export function facts(all: Fact[]): HTMLElement {
  const rows = all.map(([key, label, value]) =>
    html("div", {}, html("dt", {}, label), html("dd", {}, ...shown(key, label, value))),
  );
  return html("dl", { class: "properties" }, ...rows);
}

function cell(name: string, value: unknown): HTMLElement {
  const text = whole(value);
  return text.length > MAX_UNBROKEN ? html("td", { class: "long" }, ...shown(name, name, value)) : html("td", {}, text);
}

function table(caption: string, heads: string[], rows: unknown[][]): HTMLElement[] {
  const head = html("tr", {}, ...heads.map((name) => html("th", { scope: "col" }, name)));
  const body = rows
    .slice(0, MAX_ROWS)
    .map((row) => html("tr", {}, ...row.map((value, i) => cell(heads[i] ?? "", value))));
  const node = html("table", {}, html("thead", {}, head), html("tbody", {}, ...body));
  const rest = rows.length > MAX_ROWS ? [note(`These are the first ${MAX_ROWS} of ${rows.length}.`)] : [];
  return rows.length > 0 ? [html("p", { class: "convention" }, caption), scrolling(node), ...rest] : [];
}

/** The singular locus in any Lie type, where it has no patterns and no figures. */
function locusOf(lie: Lie, answer: Answer): HTMLElement[] {
  const components = answer.components as Answer[];
  const rowOf = (component: Answer): unknown[] => [
    lie.partitions ? inBrackets(component.partition as number[]) : component.word,
    component.codimension,
    asText(univariate(component.kl_polynomial as string[], "q")),
    component.multiplicity,
    component.h_vector,
    component.gorenstein,
  ];
  const isOfAPair = "v" in lie.entries;
  const w: Fact[] = isOfAPair ? [["locus-w", "Schubert variety W", word(answer.schubert_variety as number[])]] : [];
  const variety = hasOpposite(lie) ? "opposite Schubert variety" : "Schubert variety";
  return [
    ...(isOfAPair ? [html("p", { class: "convention" }, OF_THE_WHOLE)] : []),
    facts([...w, ...factsOfTheLocus(answer, [["locus-rational", "rationally smooth", answer.rationally_smooth]])]),
    ...table(
      `Each component of the singular locus is the ${variety} of a point U. The last four columns hold at that point.`,
      ["U", "codimension", "Kazhdan–Lusztig polynomial", "multiplicity", "h-vector", "Gorenstein"],
      components.map(rowOf),
    ),
  ];
}

function factsOfTheLocus(answer: Answer, ofSmoothness: Fact[] = []): Fact[] {
  return [
    ["locus-dimension", "dimension", answer.dimension],
    ["locus-smooth", "smooth everywhere", answer.smooth],
    ...ofSmoothness,
    ["locus-factorial", "factorial", answer.factorial],
    ["locus-gorenstein", "Gorenstein", answer.gorenstein],
    ["locus-lci", "local complete intersection", answer.local_complete_intersection],
    ["locus-components", "singular components", (answer.components as Answer[]).length],
  ];
}

export async function singularities({ about, ask, json, add }: Job): Promise<void> {
  const { problem, lie } = about;
  if (lie?.whole) return add(...locusOf(lie, await json({ command: "singularities" }, lie.whole)));
  const isOfFlags = problem.type !== "grassmannian";
  const variety = isOfFlags
    ? `--schubert-variety ${about.schubertVariety?.join() ?? ""}`
    : textOf(ofGrassmannian({ ...problem, at: null }));
  const answer = await json({ command: "singularities" }, variety);
  const components = answer.components as Answer[];
  const rowOf = ({ at, partition, codimension, kind, multiplicity, h_vector, gorenstein }: Answer): unknown[] => [
    isOfFlags ? briefPermutation(at as number[]) : inBrackets(partition as number[]),
    codimension,
    kind,
    multiplicity,
    h_vector,
    gorenstein,
  ];
  const w: Fact = ["locus-w", "Schubert variety W", briefPermutation(answer.schubert_variety as number[])];
  add(
    ...(isOfFlags && problem.type !== "schubert" ? [html("p", { class: "convention" }, OF_THE_WHOLE)] : []),
    facts([...(isOfFlags ? [w] : []), ...factsOfTheLocus(answer)]),
    ...table(
      `${isOfFlags ? OF_FLAGS : OF_PARTITIONS} The last three columns hold at that point.`,
      [isOfFlags ? "U" : "partition", "codimension", "pattern", "multiplicity", "h-vector", "Gorenstein"],
      components.map(rowOf),
    ),
  );
  if (components.length === 0 || !isOfFlags) return;
  const panels = html("div", { class: "panels" });
  const rest = components.length > MAX_PANELS ? ` Only the first ${MAX_PANELS} components are drawn.` : "";
  add(html("p", { class: "convention" }, OF_PANELS, rest), panels);
  for (const [index, { at, codimension }] of components.slice(0, MAX_PANELS).entries()) {
    const request = { command: "draw", what: "singularities", panel: index + 1, no_title: true, format: "svg" };
    const title = `U = ${briefPermutation(at as number[])}, codimension ${String(codimension)}`;
    panels.append(
      html("figure", {}, html("figcaption", {}, breakable(title)), image(await ask(request, variety), title)),
    );
  }
}

export async function zip({ about, ask, json, add }: Job): Promise<void> {
  const answer = await json({ command: "zip" });
  const rowOf = ({ gain, boxes, main_diagonal }: Round, index: number): number[] => [
    index,
    gain,
    boxes.length,
    new Set(boxes.map((box) => box.component)).size,
    main_diagonal.length,
  ];
  add(
    facts([
      ["zip-bound", "lower bound of zip", answer.zip],
      ["zip-regularity", "true regularity", answer.regularity],
      ["zip-reaches", "zip reaches it", answer.zip === answer.regularity],
      ["zip-decomposable", "lower decomposable", answer.lower_decomposable],
    ]),
    ...table(
      "The gains of the rounds add up to the bound.",
      ["round", "gain", "boxes", "components", "main diagonal"],
      (answer.rounds as Round[]).map(rowOf),
    ),
  );
  add(figure(await ask({ command: "draw", what: "tableaux", format: "svg" }), "tableaux", about));
}
