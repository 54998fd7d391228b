// The properties of the ring. The cheap ones are asked for first, and each is shown when it comes.

import { element, html } from "./dom";
import { series } from "./formulas";
import type { Job } from "./part";
import type { Answer, Description, Request } from "./protocol";
import { note, shown } from "./values";

/** The keys of one question. */
type Step = string[];

const SIZES = ["variables", "dimension", "codimension"];
const DEPTH = ["cohen_macaulay", "depth", "projective_dimension"];

/** Beside those of a projective variety, the plain labels would be taken for its own. */
const OF_A_PLUCKER_RING: Step[] = [
  ["variety_dimension", "variety_codimension", "smooth", "variety_gorenstein"],
  ["variables", "ring_dimension", "ring_codimension"],
  ["regularity", "a_invariant"],
  DEPTH,
  ["series"],
  ["multiplicity", "ring_gorenstein", "h_vector"],
];

/** Here the variety's own properties may cost the most. */
const OF_A_SPACE: Step[] = [
  ["variety_dimension", "variety_codimension"],
  ...OF_A_PLUCKER_RING.slice(1),
  ["smooth", "variety_gorenstein"],
];

/** Their rows take the whole width, after the others. */
const WIDE = ["components", "multiplicity", "series", "h_vector"];

const OF_A_CONE: Step[] = [
  SIZES,
  ["series"],
  ["multiplicity", "embedding_dimension", "smooth", "h_vector"],
  ["regularity", "a_invariant", "cohen_macaulay", "gorenstein"],
  ["gorenstein_point"],
];

const OF_RANK_CONDITIONS: Step[] = [
  SIZES,
  ["components", "equidimensional"],
  ["series"],
  ["multiplicity", "h_vector"],
  ["regularity"],
  DEPTH,
  ["gorenstein", "a_invariant"],
];

function stepsOf({ problem, isGraded, isProjective, hasPair, lie }: Description): Step[] {
  if (!isGraded) return OF_A_CONE;
  if (["conditions", "asm", "ranks"].includes(problem.type)) return OF_RANK_CONDITIONS;
  if (isProjective) return lie ? OF_A_SPACE : OF_A_PLUCKER_RING;
  const isAtAPoint = lie ? !lie.entries.v : problem.type === "schubert" || problem.type === "grassmannian";
  return [
    SIZES,
    ["regularity", "a_invariant", ...(hasPair ? ["grothendieck_degree"] : [])],
    [...DEPTH, ...(problem.type === "matrixSchubert" ? ["components"] : [])],
    ["series"],
    ["multiplicity", "gorenstein", "h_vector", ...(isAtAPoint ? ["smooth"] : [])],
  ];
}

function requestOf(step: Step, { isGraded }: Description): Request {
  return { command: isGraded ? "hilbert" : "cone", only: step.join() };
}

/** The place of a value. Until that comes, it shows the last input's, struck out. */
function cellOf(name: string): HTMLElement {
  const old = element("numbers").querySelector(`[data-row="${name}"]`);
  const cell = html("dd", { "data-row": name, class: "waiting", inert: "" });
  if (old && old.childNodes.length > 0) cell.append(html("s", {}, ...old.cloneNode(true).childNodes));
  return cell;
}

class Table {
  readonly node = html("dl", { class: "properties" });
  private readonly cells = new Map<string, HTMLElement>();

  constructor(
    keys: string[],
    private readonly properties: Description["properties"],
  ) {
    for (const key of keys.filter((key) => !WIDE.includes(key))) this.addRow(key, key);
    if (keys.includes("components")) this.addRow("component_count", "components");
    for (const key of WIDE.filter((key) => keys.includes(key))) this.addRow(key, key);
  }

  set(key: string, answer: Answer): void {
    const value = answer[key];
    if (key === "series") this.put(key, series(answer.h_vector as string[], answer.dimension as number));
    else this.put(key, ...shown(key, this.properties[key]?.label ?? key, value));
    if (key === "components" && Array.isArray(value)) {
      this.put("component_count", ...shown("component_count", "number of components", value.length));
    }
  }

  /** No more values will come. */
  close(): void {
    for (const name of this.cells.keys()) this.put(name, html("span", { class: "absent" }, "not computed"));
  }

  private addRow(name: string, key: string): void {
    const { label = key, meaning = "" } = this.properties[key] ?? {};
    const cell = cellOf(name);
    this.cells.set(name, cell);
    const term = html("dt", { title: meaning }, name === "components" ? "their permutations" : label);
    const help = name === "component_count" ? [] : [html("dd", { class: "meaning" }, meaning)];
    this.node.append(html("div", { class: WIDE.includes(name) ? "wide" : "" }, term, cell, ...help));
  }

  private put(name: string, ...nodes: Node[]): void {
    const cell = this.cells.get(name);
    this.cells.delete(name);
    cell?.replaceWith(html("dd", { "data-row": name }, ...nodes));
  }
}

/** The ring of a projective variety here is Cohen–Macaulay, so the last two are equal. */
const COUNTS = ["variables", "ring_codimension", "projective_dimension"];

/** The library gives these only as plain integers, which end early with 32 bits. The Hilbert function has no end. */
async function withLargeCounts(answer: Answer, json: Job["json"]): Promise<Answer> {
  const lacking = COUNTS.filter((key) => answer[key] === null);
  if (lacking.length === 0) return answer;
  const found = await json({ command: "hilbert", values: 2, only: "hilbert_function,ring_dimension" });
  const variables = BigInt((found.hilbert_function as [string, string])[1]);
  const codimension = variables - BigInt(found.ring_dimension as number);
  const counts = lacking.map((key) => [key, String(key === "variables" ? variables : codimension)]);
  return { ...answer, ...Object.fromEntries(counts), note: null };
}

export async function numbers({ about, json, add }: Job): Promise<void> {
  const steps = stepsOf(about);
  const table = new Table(steps.flat(), about.properties);
  const notes = new Set<string>();
  add(table.node);
  try {
    for (const step of steps) {
      let answer = await json(requestOf(step, about));
      if (about.isProjective) answer = await withLargeCounts(answer, json);
      for (const key of step) table.set(key, answer);
      if (typeof answer.note !== "string" || notes.has(answer.note)) continue;
      notes.add(answer.note);
      add(note(answer.note));
    }
  } finally {
    table.close();
  }
}
