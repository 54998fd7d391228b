// The page: each change of the input gives up all work, marks the answers as out of date, and asks again.

import citation from "../../CITATION.cff";
import { leaveAddress, readAddress, writeAddress } from "./address";
import { answer, followSetting, outdate, reader } from "./answers";
import { element, html } from "./dom";
import { Entry } from "./entry";
import { EXAMPLES } from "./examples";
import { choice, failure } from "./failure";
import { missing } from "./forms";
import type { FormName } from "./forms";
import { Refused, Stopped } from "./lane";
import type { Description } from "./protocol";
import { readSettings, setting, watchSettings, writeSettings } from "./settings";
import { parametersOf, stateOf } from "./state";
import type { State } from "./state";
import { stopAll } from "./status";
import { subjectOf } from "./subject";
import { LEAST_BROWSERS } from "./support";
import { note } from "./values";

const MILLISECONDS_OF_QUIET = 80;

const NO_MARKS = "This shape has no marks yet. Click its lower border on the board, or give the size of the minors.";

const menu = element("examples") as HTMLSelectElement;

/** The wait before the latest input is read. It also tells that input from older ones. */
let timer = 0;

/** The input that came from the address, until it has been answered. */
let linked: State | null = null;

function showMeanings(): void {
  document.body.classList.toggle("with-meanings", setting("meanings") === "yes");
}

function fromTheAddress(beside?: FormName): State {
  const parameters = readAddress();
  readSettings(parameters);
  showMeanings();
  linked = stateOf(parameters, beside);
  return linked;
}

function remember(): void {
  const parameters = parametersOf(entry.now);
  writeSettings(parameters);
  writeAddress(parameters);
}

function say(isError: boolean, ...nodes: Node[]): void {
  element("input").setAttribute("aria-invalid", String(isError));
  element("messages").replaceChildren(...nodes);
  element("entry").classList.toggle("urgent", isError || element("messages").querySelector("button") !== null);
}

function showFailure(error: unknown): void {
  const { shape = null, readings = [], hints = [] } = error instanceof Refused ? error.refusal : {};
  entry.follow(shape);
  remember();
  if (shape) {
    say(false, note(NO_MARKS));
    return;
  }
  const buttons = choice(readings, (text) => {
    entry.rewrite(text);
  });
  const cause = failure(error, () => changed(entry.now));
  // Beside the readings, only the hint for a swapped pair says anything more.
  const isSwapped = hints.some((hint) => hint.includes("--schubert-variety W --at"));
  if (readings.length === 0) say(!(error instanceof Stopped), cause);
  else if (isSwapped) say(true, buttons, cause);
  else say(false, note("The page does not guess what this means."), buttons);
}

/** Why there is nothing to read yet, if so. */
function waiting({ text, form, values }: State): string | null {
  if (text.trim() === "") return "Type or paste a problem, fill in the fields, or choose a kind above for an example.";
  const labels = values ? missing({ form, values }) : [];
  return labels.length > 0 ? `Fill in: ${labels.join(", ")}.` : null;
}

async function start(state: State, isLatest: () => boolean): Promise<void> {
  const input = state.text;
  remember();
  const reason = waiting(state);
  if (reason) {
    entry.follow(null);
    say(false, note(reason));
    return;
  }
  const about = JSON.parse(await reader.ask({ input, request: null })) as Description;
  if (!isLatest()) return;
  entry.follow(about.problem);
  say(false, ...about.warnings.map(note), html("p", { class: "subject" }, subjectOf(about)));
  answer({ input, about }, state === linked);
  linked = null;
  remember();
}

function changed(state: State): void {
  outdate();
  menu.selectedIndex = 0;
  clearTimeout(timer);
  const begin = (): void => {
    const isLatest = (): boolean => mine === timer;
    start(state, isLatest).catch((error: unknown) => {
      if (isLatest()) showFailure(error);
    });
  };
  const mine = setTimeout(begin, timer === 0 ? 0 : MILLISECONDS_OF_QUIET);
  timer = mine;
}

function leaving(): void {
  remember();
  leaveAddress();
}

const entry = new Entry(fromTheAddress(), { changed, leaving });

for (const [label, group] of Object.entries(EXAMPLES)) {
  menu.append(
    html("optgroup", { label }, ...Object.entries(group).map(([name, text]) => new Option(name, text.trim()))),
  );
}
menu.onchange = (): void => {
  const index = menu.selectedIndex;
  if (index > 0) entry.openExample(menu.value);
  menu.selectedIndex = index;
};
onpopstate = (): void => {
  entry.openLink(fromTheAddress(entry.now.form));
};
watchSettings((name) => {
  followSetting(name);
  showMeanings();
  remember();
});
// Shorter answers must not shorten the page, which would then scroll under the pointer.
onscroll = (): void => {
  document.body.style.minHeight = `${Math.min(scrollY + innerHeight, document.documentElement.scrollHeight)}px`;
};
element("to-help").onclick = (): void => {
  element("help").setAttribute("open", "");
  element("help").scrollIntoView();
};
element("stop").onclick = stopAll;
element("version").textContent = /^version: (.*)$/m.exec(citation)?.[1] ?? "";
element("browsers").textContent = LEAST_BROWSERS;
