// Which parts an input has, and what each of them asks.

import { BETTI_SETTINGS, betti, hasBettiMistake, heedBettiFlags } from "./betti";
import { element } from "./dom";
import { offerDownloads } from "./downloads";
import { captionOf, figure } from "./figures";
import { grothendieck, kazhdanLusztig } from "./formulas";
import { isSchubert } from "./grassmannian";
import { numbers } from "./numbers";
import { Part, outdateAll } from "./part";
import type { Known, Work } from "./part";
import type { Description } from "./protocol";
import { choose, isChosen, setting, suggest } from "./settings";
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

const kl: Work = async ({ about, json, add }) => {
  add(...kazhdanLusztig(await json({ command: "kl" }), about));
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

function hasLocus({ problem, lie, hasPair }: Description): boolean {
  if (lie) return lie.whole !== null;
  return problem.type === "grassmannian" ? isSchubert(problem) : hasPair;
}

/** Whether it is a variety for which no point was named. */
function isWhole({ problem, lie }: Description): boolean {
  return lie ? !lie.entries.v && !lie.entries.at : "at" in problem && !problem.at;
}

/** By the command that gives the same, which also names its setting. */
const FOLDED: Record<string, Folded> = {
  singularities: { part: new Part("singularities"), work: singularities, applies: hasLocus },
  zip: { part: new Part("zip"), work: zip, applies: (about) => about.hasZip },
  expand: { part: new Part("terms"), work: terms, applies: (about) => about.hasPair },
};

function refresh(now: Known, command: string, { part, work, applies }: Folded): void {
  // Outside type A the singular locus may be costly, and it is unfolded unasked.
  const isUnasked = now.about.lie && !isChosen(command) && command !== now.about.command;
  if (setting(command) !== "yes" || !applies(now.about)) part.clear();
  else if (isUnasked) part.offer(now, work, true);
  else void part.fill(now, work);
}

export function outdate(): void {
  known = null;
  outdateAll();
  offerDownloads(null);
}

function fillTheOthers(now: Known): void {
  const { about } = now;
  if (about.pictures.length > 0) void figurePart.fill(now, picture);
  else figurePart.clear();
  if (!about.hasPair) klPart.clear();
  else if (about.command === "kl") void klPart.fill(now, kl);
  else klPart.offer(now, kl, (about.schubertVariety?.length ?? 0) <= SMALL_KL_SIZE);
  if (about.bettiFlags || hasBettiMistake()) void bettiPart.fill(now, betti);
  else
    bettiPart.offer(
      now,
      betti,
      about.variables <= SMALL_BETTI_VARIABLES && !(about.isProjective && about.variables === 0),
    );
}

/** `isLinked` says that the input came from the address, with settings that stand. */
export function answer(now: Known, isLinked: boolean): void {
  const { about } = now;
  known = now;
  element("numbers-title").textContent = titleOf(about);
  if (about.bettiFlags) heedBettiFlags(about.bettiFlags, isLinked);
  element("kl-section").hidden = !about.hasPair;
  element("picture").hidden = about.pictures.length === 0;
  element("subject").replaceChildren(...about.pictures.map((what) => new Option(captionOf(what, about)[0], what)));
  suggest("figure", about.pictures[0] ?? "");

  const headStart = new Promise<false>((resolve) => setTimeout(resolve, MILLISECONDS_OF_HEAD_START, false));
  void Promise.race([numbersPart.fill(now, numbers), headStart]).then((wasStopped) => {
    if (known !== now) return;
    fillTheOthers(now);
    // Stop is also for the work that had not begun.
    if (wasStopped) stopAll();
  });

  for (const [command, folded] of Object.entries(FOLDED)) {
    folded.part.holder.parentElement?.toggleAttribute("hidden", !folded.applies(about));
    const isWanted = command === about.command || (command === "singularities" && isWhole(about));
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
