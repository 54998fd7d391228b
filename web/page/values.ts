// Numbers, lists and sentences of the library, as text for people.

import { button, html } from "./dom";

const MAX_DIGITS = 16;
const MAX_CHARACTERS = 70;

/** A browser lays out no longer text with ease. */
const MAX_WHOLE_CHARACTERS = 500_000;

const MILLISECONDS_OF_THANKS = 1500;

export function permutation(entries: number[]): string {
  return entries.join(entries.length > 9 ? "," : "");
}

/** Of the letters of a reduced word. */
export function word(letters: number[]): string {
  return letters.map((letter) => `s${letter}`).join("") || "e";
}

export function inBrackets(parts: number[]): string {
  return `(${parts.filter((part) => part > 0).join()})`;
}

/** A long one has its runs as ranges, such as 9..4, as an input may. */
export function briefPermutation(entries: number[]): string {
  if (entries.length <= 20) return permutation(entries);
  const runs: number[][] = [];
  for (const entry of entries) {
    const run = runs.at(-1);
    if (run && Math.abs(entry - (run.at(-1) ?? 0)) === 1) run.push(entry);
    else runs.push([entry]);
  }
  return runs.map((run) => (run.length > 2 ? `${run[0]}..${run.at(-1)}` : run.join())).join();
}

export function cutDigits(digits: string): string {
  return digits.length > MAX_DIGITS ? `${digits.slice(0, 5)}…${digits.slice(-3)}` : digits;
}

export function whole(value: unknown): string {
  if (Array.isArray(value)) {
    return value.map((item) => (Array.isArray(item) ? `(${item.join(",")})` : String(item))).join(", ");
  }
  if (typeof value === "boolean") return value ? "yes" : "no";
  return typeof value === "string" || typeof value === "number" ? String(value) : "not computed";
}

export function cut(text: string): string {
  if (/^\d+$/.test(text) && text.length > MAX_DIGITS) return `${cutDigits(text)} (${text.length} digits)`;
  if (text.length <= MAX_CHARACTERS) return text;
  const lastComma = Math.max(text.lastIndexOf(", ", MAX_CHARACTERS), 0) || text.lastIndexOf(",", MAX_CHARACTERS);
  return `${text.slice(0, lastComma < 0 ? MAX_CHARACTERS : lastComma + 1)} …`;
}

export function copyButton(label: string, name: string, text: () => string): HTMLElement {
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text());
      node.textContent = "copied";
      setTimeout(() => (node.textContent = label), MILLISECONDS_OF_THANKS);
    } catch {
      // A host without https has no clipboard.
      node.replaceWith(html("textarea", { readonly: "", "aria-label": `The ${name}` }, text()));
    }
  };
  const node = button({ class: "small", "aria-label": `Copy the ${name}` }, label, () => void copy());
  return node;
}

/** The button that undoes a cut, unless there are too many characters to show. */
export function wholeButton(name: string, characters: number, show: () => void): HTMLElement[] {
  const node = button({ class: "small", "aria-label": `Show the whole ${name}` }, "show all", () => {
    show();
    node.remove();
  });
  return characters <= MAX_WHOLE_CHARACTERS ? [node] : [];
}

/** A line may break after a comma, so that it need not inside a number. */
export function breakable(text: string): DocumentFragment {
  const nodes = new DocumentFragment();
  for (const piece of text.split(/(?<=,)(?! )/)) nodes.append(piece, html("wbr", {}));
  return nodes;
}

/** A value, cut short if it is long, and then with buttons that show and copy all of it. */
export function shown(key: string, name: string, value: unknown): Node[] {
  const text = whole(value);
  const node = html("span", { "data-key": key }, breakable(cut(text)));
  const showAll = (): void => {
    node.replaceChildren(breakable(text));
  };
  return [
    node,
    ...(cut(text) === text ? [] : wholeButton(name, text.length, showAll)),
    ...(value !== null && text.length > 8 ? [copyButton("copy", `whole ${name}`, () => text)] : []),
  ];
}

/** A sentence of the library, which has its code between backticks. */
export function sentence(text: string): (Node | string)[] {
  return text.split(/`([^`]*)`/).map((part, index) => (index % 2 === 1 ? html("kbd", {}, part) : part));
}

export function note(text: string): HTMLElement {
  return html("p", { class: "note" }, ...sentence(text));
}

export function printed(text: string): HTMLElement {
  return html("pre", { tabindex: 0 }, text);
}
