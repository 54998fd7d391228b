// Which parts an input has, and what each of them asks.

import { BETTI_SETTINGS, betti, hasBettiMistake, heedBettiFlags } from "./betti";
import { element, html } from "./dom";
import { offerDownloads } from "./downloads";
import { captionOf, figure } from "./figures";
import { grothendieck, kazhdanLusztig } from "./formulas";
import { isSchubert } from "./grassmannian";
import { numbers } from "./numbers";
import { Part, outdateAll } from "./part";
import type { Known, Work } from "./part";
import type { Description, Problem } from "./protocol";
import { choose, setting, suggest } from "./settings";
import { stopAll } from "./status";
import { titleOf } from "./subject";
import { singularities, zip } from "./tables";

/** The terms of G that are listed. */
const MAX_TERMS = 200;

/** Up to this size of W, a Kazhdan–Lusztig polynomial is tried unasked. */
const SMALL_KL_SIZE = 20;

/** Up to this many variables, a Betti table is. */
const SMALL_BETTI_VARIABLES = 64;

/** For so long the numbers have the processor to themselves. */
const MILLISECONDS_OF_HEAD_START = 300;

const numbersPart = new Part("numbers");
const figurePart = new Part("figure");
const klPart = new Part("kl");
const bettiPart = new Part("betti");

/** The worker of the numbers reads the input too, since it then has it at hand. */
export const reader = numbersPart.lane;

let known: Known | null = null;

const picture: Work = async ({ about, ask, add }) => {
  const what = setting("figure");
  add(figure(await ask({ command: "draw", what, format: "svg" }), what, about));
};

const OF_A_SLICE = "This ring is a slice of the Schubert variety of W, at its point U.";

const INDICES: Partial<Record<Problem["type"], string>> = {
  schubert: "",
  pair: "The indices are w₀v and w₀w. For the polynomial with the indices w and v, choose Schubert variety, with W = v and U = w.",
  grassmannian: "The indices are permutations that stand for the point and for the variety.",
};

const kl: Work = async ({ about, json, add }) => {
  const formula = kazhdanLusztig(await json({ command: "kl" }));
  const indices = INDICES[about.problem.type] ?? OF_A_SLICE;
  add(...formula, html("p", { class: "convention" }, indices));
};

const terms: Work = async ({ about, json, add }) => {
  add(...grothendieck(await json({ command: "expand", head: MAX_TERMS }), about));
};

/** A part that is filled only while its `details` are open. */
interface Folded {
  part: Part;
  work: Work;
  applies(about: Description): boolean;
}

const hasPair = (about: Description): boolean => about.schubertVariety !== null;

const hasLocus = (about: Description): boolean =>
  about.problem.type === "grassmannian" ? isSchubert(about.problem) : hasPair(about);

/** By the command that gives the same, which also names its setting. */
const FOLDED: Record<string, Folded> = {
  singularities: { part: new Part("singularities"), work: singularities, applies: hasLocus },
  zip: { part: new Part("zip"), work: zip, applies: (about) => about.hasZip },
  expand: { part: new Part("terms"), work: terms, applies: hasPair },
};

function refresh(now: Known, command: string, { part, work, applies }: Folded): void {
  if (setting(command) === "yes" && applies(now.about)) void part.fill(now, work);
  else part.clear();
}

export function outdate(): void {
  known = null;
  outdateAll();
  offerDownloads(null);
}

function fillTheOthers(now: Known): void {
  const { about } = now;
  void figurePart.fill(now, picture);
  if (!about.schubertVariety) klPart.clear();
  else if (about.command === "kl") void klPart.fill(now, kl);
  else klPart.offer(now, kl, about.schubertVariety.length <= SMALL_KL_SIZE);
  if (about.bettiFlags || hasBettiMistake()) void bettiPart.fill(now, betti);
  else bettiPart.offer(now, betti, about.variables <= SMALL_BETTI_VARIABLES);
}

/** `isLinked` says that the input came from the address, with settings that stand. */
export function answer(now: Known, isLinked: boolean): void {
  const { about } = now;
  known = now;
  element("numbers-title").textContent = titleOf(about);
  if (about.bettiFlags) heedBettiFlags(about.bettiFlags, isLinked);
  element("kl-section").hidden = !about.schubertVariety;
  element("subject").replaceChildren(...about.pictures.map((what) => new Option(captionOf(what, about)[0], what)));
  suggest("figure", about.pictures[0] ?? "");

  const headStart = new Promise<false>((resolve) => setTimeout(resolve, MILLISECONDS_OF_HEAD_START, false));
  void Promise.race([numbersPart.fill(now, numbers), headStart]).then((wasStopped) => {
    if (known !== now) return;
    fillTheOthers(now);
    // Stop is also for the work that had not begun.
    if (wasStopped) stopAll();
  });

  const isWhole = "at" in about.problem && !about.problem.at;
  for (const [command, folded] of Object.entries(FOLDED)) {
    folded.part.holder.parentElement?.toggleAttribute("hidden", !folded.applies(about));
    const isWanted = command === about.command || (command === "singularities" && isWhole);
    // Until the input wants something else, the part stays as the user left it.
    if (suggest(command, isWanted ? "yes" : "") && !isLinked) choose(command, undefined);
    refresh(now, command, folded);
  }
  offerDownloads(now);
  document.body.classList.add("with-answers");
}

/** Asks again for what depends on a setting. */
export function followSetting(name: string): void {
  if (!known) return;
  const folded = FOLDED[name];
  if (folded) refresh(known, name, folded);
  if (name === "figure") void figurePart.fill(known, picture);
  if (BETTI_SETTINGS.some((own) => own === name)) void bettiPart.fill(known, betti);
}
