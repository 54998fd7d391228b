// What the user last had in each form. It lasts as long as the tab, so that a look elsewhere loses nothing.

import type { FormName } from "./forms";
import { parametersOf, stateOf } from "./state";
import type { State } from "./state";

const KEY = "groth drafts";

/** A line for each draft, as in an address. */
function stored(): State[] {
  try {
    const lines = sessionStorage.getItem(KEY)?.split("\n") ?? [];
    return lines.filter((line) => line !== "").map((line) => stateOf(new URLSearchParams(line)));
  } catch {
    // A browser may forbid storage.
    return [];
  }
}

export class Drafts {
  /** The latest comes last. */
  private all = stored();

  keep(state: State): void {
    if (state.isExample || state.text.trim() === "") return;
    this.set([...this.all.filter(({ form }) => form !== state.form), state]);
  }

  /** The latest draft in one of these forms. A text that fills no form may yet move to another, so it leaves this one. */
  take(forms: FormName[]): State | undefined {
    const draft = this.all.findLast(({ form }) => forms.includes(form));
    if (draft && !draft.values) this.set(this.all.filter((other) => other !== draft));
    return draft;
  }

  private set(all: State[]): void {
    this.all = all;
    try {
      sessionStorage.setItem(KEY, all.map((state) => parametersOf({ ...state, isEvident: false })).join("\n"));
    } catch {
      // Without storage, or without room in it, the drafts last until a reload.
    }
  }
}
