// Why there is no answer, and what to do about it.

import { button, html } from "./dom";
import { Broken, Refused, Stopped } from "./lane";
import type { Refusal, Request } from "./protocol";
import { LEAST_BROWSERS } from "./support";
import { printed, sentence } from "./values";

const WAYS_OUT = {
  memory: "The command may use more memory, and `--max-memory` raises its limit.",
  terms: "In the command, `--max-terms` raises this limit.",
  page: "Nothing raises this limit here, but the command has a higher one.",
  fixed: "This limit is fixed, in the command too.",
};

function quoted(word: string): string {
  return /^[\w,.:+/=-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

function commandLine({ command, ...flags }: Request, input: string[]): string {
  const words = Object.entries(flags).flatMap(([key, value]) => [
    `--${key.replaceAll("_", "-")}`,
    ...(value === true ? [] : [String(value)]),
  ]);
  return ["groth", command, ...input, ...words].map(quoted).join(" ");
}

function paragraph(text: string): HTMLElement {
  return html("p", {}, ...sentence(text));
}

function alert(cause: string, ...rest: Node[]): HTMLElement {
  return html(
    "div",
    { class: "refusal", role: "alert" },
    html("p", {}, html("strong", {}, ...sentence(cause))),
    ...rest,
  );
}

function excerpt({ name, excerpt, caret }: NonNullable<Refusal["place"]>): HTMLElement {
  // The place counts code points.
  const letters = Array.from(excerpt + " ");
  const fault = html("mark", {}, letters[caret] ?? " ");
  const line = html("code", {}, letters.slice(0, caret).join(""), fault, letters.slice(caret + 1).join(""));
  return html("p", {}, `${name}: `, line);
}

function wayOut({ refusal, question }: Refused): HTMLElement[] {
  if (!refusal.limit) return [];
  const advice = WAYS_OUT[refusal.limit];
  if (refusal.limit === "fixed") return [paragraph(advice)];
  const line = commandLine(question.request ?? { command: "invariants" }, refusal.arguments ?? ["my.ladder"]);
  return [paragraph(refusal.arguments ? advice : `${advice} With the text saved as my.ladder:`), printed(line)];
}

/** `again` starts the same work anew. */
export function failure(error: unknown, again: () => void): HTMLElement {
  if (error instanceof Stopped) return html("p", { class: "offer" }, button({}, "Start again", again), "Stopped.");
  if (error instanceof Broken) return alert(error.message, paragraph(LEAST_BROWSERS));
  if (!(error instanceof Refused)) return alert(error instanceof RangeError ? error.message : String(error));
  const { cause, place, hints } = error.refusal;
  return alert(cause, ...(place ? [excerpt(place)] : []), ...hints.map(paragraph), ...wayOut(error));
}

/** A button for each reading of a text. `choose` gets the text that says it plainly. */
export function choice(readings: NonNullable<Refusal["readings"]>, choose: (text: string) => void): HTMLElement {
  const buttons = readings.map(({ name, text }) => button({ title: text }, name, () => choose(text)));
  return html("div", { class: "readings" }, "Read it as", ...buttons);
}
