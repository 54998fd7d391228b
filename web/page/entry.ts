// The input. Its text is the source: the fields and the board write it, and follow it once it has
// been read. One history covers them all.

import { Board } from "./board";
import { element } from "./dom";
import { Drafts } from "./drafts";
import { Fields } from "./fields";
import { filledOf } from "./filling";
import { FORMS } from "./forms";
import type { FormName } from "./forms";
import { grassmannianSketch } from "./grassmannian";
import { History } from "./history";
import { Nodes } from "./nodes";
import { offerBoard, showPanel } from "./panels";
import type { Problem } from "./protocol";
import { shiftedSketch } from "./shifted";
import { ladderSketch } from "./sketch";
import type { Sketch } from "./sketch";
import { exampleOf, written } from "./state";
import type { State } from "./state";
import { symmetricSketch } from "./symmetric";

export interface Listener {
  changed(state: State): void;
  /** The present problem is about to give way to another. */
  leaving(): void;
}

const DRAG = "drag";

function sketchOf(problem: Problem): Sketch | null {
  if (problem.type === "ladder") return ladderSketch(problem);
  if (problem.type === "grassmannian") return grassmannianSketch(problem);
  if (problem.type === "shifted") return shiftedSketch(problem);
  return problem.type === "symmetric" ? symmetricSketch(problem) : null;
}

/** A field among the answers is no part of the input. */
function hasOwnHistory({ target }: Event): boolean {
  return target instanceof Element && target.matches(".answers input");
}

export class Entry {
  private readonly box = element("input") as HTMLTextAreaElement;
  private readonly history: History<State>;
  private readonly fields: Fields;
  private readonly board: Board;
  private readonly drafts = new Drafts();
  private readonly nodes = new Nodes((filled) => this.set(written(filled)));
  private isDrawn = false;
  private hasSketch = false;

  constructor(
    first: State,
    private readonly listener: Listener,
  ) {
    this.history = new History(first);
    this.fields = new Fields(
      (filled, event) => {
        this.set(written(filled), this.burstOf(event));
      },
      (forms) => {
        this.choose(forms);
      },
    );
    this.board = new Board({
      changed: ({ problem }, isDragged): void => {
        const filled = filledOf(problem);
        if (filled) this.set(written(filled), isDragged ? DRAG : null, true);
      },
      returned: (): void => {
        if (this.history.abandon(DRAG)) this.show(true);
      },
    });
    this.box.oninput = (event): void => {
      this.set(this.typed(this.box.value), this.burstOf(event));
    };
    this.listenForUndo();
    this.show(false);
  }

  get now(): State {
    return this.history.now;
  }

  /** Replaces the text by another for the same problem, in a step that can be undone. */
  rewrite(text: string): void {
    this.set(this.typed(text));
  }

  openExample(text: string): void {
    this.listener.leaving();
    this.drafts.keep(this.now);
    this.set({ ...this.typed(text), isExample: true });
  }

  openLink(state: State): void {
    // A problem that Back only passed through has not yet found its form.
    if (this.now.isEvident !== undefined) this.drafts.keep(this.now);
    this.set(state);
  }

  /** Takes what the text turned out to say, or `null` if it says nothing. */
  follow(problem: Problem | null): void {
    const state = this.now;
    const filled = problem && filledOf(problem);
    if (filled && !state.values) Object.assign(state, filled);
    // An empty box has nothing to lose.
    if (state.text.trim() === "") state.values ??= {};
    state.isEvident = filled?.form === state.form;
    if (problem && !this.isDrawn) this.showBoard(problem);
    this.showFields();
    if (!state.values) showPanel("text");
  }

  private typed(text: string): State {
    return { text, form: this.now.form, values: null };
  }

  /** One's own work in these forms comes before an example. */
  private choose(forms: FormName[]): void {
    const { form, text } = this.now;
    const [first = form] = forms;
    const isThere = forms.includes(form) && text.trim() !== "";
    this.drafts.keep(this.now);
    const state = this.drafts.take(forms) ?? (isThere ? this.now : exampleOf(first));
    if (state === this.now) return;
    this.listener.leaving();
    this.set(state);
  }

  private showBoard(problem: Problem): void {
    const sketch = sketchOf(problem);
    this.board.show(sketch);
    this.hasSketch = sketch !== null;
    element("drawing").dataset.shows = sketch ? problem.type.replace("shifted", "grassmannian") : "nothing";
  }

  private showFields(): void {
    const { form, values } = this.now;
    const { hasBoard = false, hasDiagram = false, kind } = FORMS[form];
    // Only some of the spaces that a diagram gives have shapes.
    offerBoard(hasBoard || (hasDiagram && kind === FORMS.shifted.kind && this.hasSketch));
    this.nodes.show(form, values);
    if (!values) return this.fields.disable(form);
    this.fields.show({ form, values });
    this.drafts.keep(this.now);
  }

  private set(state: State, burst: string | null = null, isDrawn = false): void {
    this.history.record(state, burst);
    this.show(isDrawn);
  }

  private show(isDrawn: boolean): void {
    const state = this.now;
    this.isDrawn = isDrawn;
    if (this.box.value !== state.text) this.box.value = state.text;
    if (!isDrawn) this.board.disable();
    this.showFields();
    element("undo").toggleAttribute("disabled", !this.history.canUndo);
    element("redo").toggleAttribute("disabled", !this.history.canRedo);
    this.listener.changed(state);
  }

  /** Single keys of one sort in one place are one step. A paste or a new line starts another. */
  private burstOf(event: Event): string | null {
    const { inputType, data, target } = event as InputEvent;
    const isKey = inputType === "insertText" ? data?.length === 1 : /^deleteContent/.test(inputType);
    return isKey ? `${inputType} ${(target as HTMLElement).id}` : null;
  }

  private travel(isBack: boolean): void {
    if (isBack ? this.history.undo() : this.history.redo()) this.show(false);
  }

  private listenForUndo(): void {
    element("undo").onclick = (): void => {
      this.travel(true);
    };
    element("redo").onclick = (): void => {
      this.travel(false);
    };
    addEventListener("pointerdown", () => {
      this.history.endBurst();
    });
    addEventListener("keydown", (event) => {
      const key = event.key.toLowerCase();
      if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== "z" && key !== "y")) return;
      if (hasOwnHistory(event)) return;
      event.preventDefault();
      this.travel(key === "z" && !event.shiftKey);
    });
    // The browser's own history, which its menu reaches too, knows nothing of the board.
    addEventListener("beforeinput", (event) => {
      const { selectionStart, selectionEnd } = event.target as HTMLInputElement;
      if (selectionStart !== selectionEnd) this.history.endBurst();
      if (!event.inputType.startsWith("history") || hasOwnHistory(event)) return;
      event.preventDefault();
      this.travel(event.inputType === "historyUndo");
    });
  }
}
