// One list of states for Undo and Redo, however each came about.

export class History<State> {
  private readonly past: State[] = [];
  private future: State[] = [];
  private burst: string | null = null;
  /** What could be redone before the latest step. */
  private lostFuture: State[] = [];

  constructor(public now: State) {}

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  /** Changes that follow each other under one `burst`, such as the keys of a word or a drag, are one step. */
  record(state: State, burst: string | null): void {
    if (burst === null || burst !== this.burst) {
      this.past.push(this.now);
      this.lostFuture = this.future;
    }
    this.now = state;
    this.future = [];
    this.burst = burst;
  }

  /** Forgets this burst, if it is under way, as though it had never begun. */
  abandon(burst: string): boolean {
    if (burst !== this.burst || !this.undo()) return false;
    this.future = this.lostFuture;
    return true;
  }

  endBurst(): void {
    this.burst = null;
  }

  /** Whether there was a step to take. */
  undo(): boolean {
    return this.step(this.past, this.future);
  }

  redo(): boolean {
    return this.step(this.future, this.past);
  }

  private step(from: State[], to: State[]): boolean {
    const state = from.pop();
    if (state === undefined) return false;
    to.push(this.now);
    this.now = state;
    this.burst = null;
    return true;
  }
}
