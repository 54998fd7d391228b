// The Betti table in Macaulay2's layout, and the controls that stand for the flags of `groth betti`.

import { html } from "./dom";
import type { Job } from "./part";
import type { Answer, BettiFlags, Request } from "./protocol";
import { scrolling } from "./scrolling";
import { choose, isChosen, setting } from "./settings";
import { facts } from "./tables";
import type { Fact } from "./tables";

/** A browser lays out no larger table with ease. */
const MAX_ENTRIES = 20_000;

/** The library computes Betti tables modulo primes below this. */
const PRIME_LIMIT = 2 ** 20;

/** Each is named as the flag that it stands for. */
export const BETTI_SETTINGS = ["length", "field", "prune"] as const;

/** The flags of a pasted command replace what was chosen, unless that came in the same link. */
export function heedBettiFlags(flags: BettiFlags, isLinked: boolean): void {
  for (const name of BETTI_SETTINGS) {
    if (!isLinked || !isChosen(name)) choose(name, name === "prune" && name in flags ? "yes" : flags[name]);
  }
}

function isPrime(number: number): boolean {
  for (let divisor = 2; divisor * divisor <= number; divisor++) if (number % divisor === 0) return false;
  return number > 1;
}

function fieldOf(text: string): string {
  if (/^(0+|QQ?|ℚ)$/i.test(text)) return "QQ";
  const prime = Number(/^(?:ZZ\/)?(\d+)$/i.exec(text)?.[1]);
  if (prime < PRIME_LIMIT && isPrime(prime)) return String(prime);
  throw new RangeError(`“${text}” is no prime below 2^20; give one such as 32003, or 0 for the rationals`);
}

/** Throws if a control holds a mistake. */
export function bettiRequest(): Request {
  const [columns, field] = [setting("length").trim(), setting("field").trim()];
  if (!/^\d{0,9}$/.test(columns)) throw new RangeError("the last column must be a whole number, such as 4");
  return {
    command: "betti",
    ...(columns ? { length: Number(columns) } : {}),
    ...(field ? { field: fieldOf(field) } : {}),
    ...(setting("prune") === "yes" ? { prune: true } : {}),
  };
}

export function hasBettiMistake(): boolean {
  try {
    bettiRequest();
    return false;
  } catch {
    return true;
  }
}

function table(rows: string[][], unproved: [number, number][]): HTMLElement {
  const columns = Array.from(rows[0]?.keys() ?? []);
  const places = new Set(unproved.map(String));
  const doubtful = new Set(unproved.map(([, column]) => column));
  const entry = (count: string, isUnproved: boolean): HTMLElement =>
    html("td", {}, count === "0" ? "." : count, isUnproved ? "*" : "");
  const line = (name: string, entries: HTMLElement[]): HTMLElement =>
    html("tr", {}, html("th", { scope: "row" }, name), ...entries);
  const total = (i: number): string => String(rows.reduce((sum, row) => sum + BigInt(row[i] ?? 0), 0n));
  const heads = columns.map((i) => html("th", { scope: "col" }, String(i)));
  const totals = columns.map((i) => entry(total(i), doubtful.has(i)));
  const body = rows.map((row, j) =>
    line(
      `${j}:`,
      row.map((count, i) => entry(count, places.has(`${j},${i}`))),
    ),
  );
  return html(
    "table",
    { class: "betti" },
    html("thead", {}, line("", heads), line("total:", totals)),
    html("tbody", {}, ...body),
  );
}

/** What must be known to read the table rightly. */
function caption(answer: Answer, request: Request): string {
  const { homogeneous, characteristic, unproved, linear_forms: linearForms } = answer;
  const ring = homogeneous ? "the ring" : "the tangent cone";
  const field = characteristic === 0 ? "over the rationals" : `in characteristic ${String(characteristic)}`;
  const rationals =
    (unproved as unknown[]).length > 0
      ? "An entry with * could be smaller over the rationals, and the others hold there. The values below the table hold modulo the same prime."
      : "Every entry holds over the rationals too.";
  return [
    `The table of ${ring}, ${field}. Row j and column i hold the dimension of Tor_i in degree i + j.`,
    characteristic === 0 ? "" : rationals,
    request.prune && linearForms ? "The linear forms of the ideal are left out, with as many variables." : "",
    answer.regularity === null ? "The later columns are left out." : "",
  ].join(" ");
}

export async function betti({ about, json, add }: Job): Promise<void> {
  const request = bettiRequest();
  const answer = await json(request);
  const rows = answer.betti as string[][];
  const label = (key: string): string => about.properties[key]?.label ?? key;
  const all: Fact[] = [
    ["betti-regularity", label("regularity"), answer.regularity],
    ["betti-length", label("projective_dimension"), answer.projective_dimension],
    ["betti-type", "Cohen-Macaulay type", answer.cohen_macaulay_type],
    ["betti-level", "level", answer.level],
  ];
  add(
    html("p", { class: "convention" }, caption(answer, request)),
    rows.flat().length > MAX_ENTRIES
      ? html("p", { class: "note" }, "The table is too large to show. Download it, or ask for its first columns.")
      : scrolling(table(rows, answer.unproved as [number, number][])),
    facts(all.filter(([, , value]) => value !== null)),
  );
}
