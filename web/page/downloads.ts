// The files. Each has a worker of its own, so neither another download nor an edit ends it.

import { bettiRequest } from "./betti";
import { button, element, html, save } from "./dom";
import { failure } from "./failure";
import { Lane } from "./lane";
import type { Known } from "./part";
import type { Description, Request } from "./protocol";
import { setting } from "./settings";
import { cut, note } from "./values";

const numbers = ({ isGraded }: Description): string => (isGraded ? "hilbert" : "cone");

const DOWNLOADS: Record<string, [name: string, request: (about: Description) => Request]> = {
  LaTeX: ["groth.tex", (about): Request => ({ command: numbers(about), format: "latex" })],
  JSON: ["groth.json", (about): Request => ({ command: numbers(about), format: "json" })],
  Macaulay2: ["ideal.m2", (): Request => ({ command: "export" })],
  "Betti table": ["betti.tex", (): Request => ({ ...bettiRequest(), format: "latex" })],
  TikZ: ["figure.tex", (): Request => ({ command: "draw", what: setting("figure"), format: "tikz" })],
  SVG: ["figure.svg", (): Request => ({ command: "draw", what: setting("figure"), format: "svg" })],
};

let known: Known | null = null;

/** The questions whose files are being made, so that a double click makes one. */
const underWay = new Set<string>();

function dropFinished(): void {
  for (const row of element("saving").querySelectorAll(".finished")) row.remove();
}

async function download(
  { input, about }: Known,
  name: string,
  requestOf: (about: Description) => Request,
): Promise<void> {
  const row = html("div", {});
  // By the time that the file comes, the page may show another problem.
  const file = `${name} for “${cut(input.trim().replaceAll("\n", ", "))}”`;
  const lane = new Lane();
  try {
    const question = { input, request: requestOf(about) };
    const key = JSON.stringify(question);
    if (underWay.has(key)) return;
    underWay.add(key);
    row.append(note(`Making ${file}…`));
    element("saving").append(row);
    save(name, await lane.ask(question, about).finally(() => underWay.delete(key)));
    row.replaceChildren(note(`Made ${file}.`));
  } catch (error) {
    const again = (): void => {
      row.remove();
      void download({ input, about }, name, requestOf);
    };
    row.replaceChildren(note(`There is no ${file}.`), failure(error, again));
    element("saving").append(row);
  } finally {
    row.classList.add("finished");
    lane.close();
  }
}

/** With `null`, there is nothing to download. */
export function offerDownloads(now: Known | null): void {
  known = now;
  (element("downloads") as HTMLFieldSetElement).disabled = !now;
  if (!now) return dropFinished();
  for (const one of element("downloads").querySelectorAll<HTMLElement>(".of-the-figure")) {
    one.hidden = now.about.pictures.length === 0;
  }
}

for (const [label, [name, requestOf]] of Object.entries(DOWNLOADS)) {
  const start = (): void => {
    if (known) void download(known, name, requestOf);
  };
  element("downloads").append(button({ class: name.startsWith("figure.") ? "of-the-figure" : "" }, label, start));
}
