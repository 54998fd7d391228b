// A part of the page that shows answers. It has a worker of its own, and keeps its old answers in
// place, marked as out of date, until it has new ones.

import { button, element, html } from "./dom";
import { failure } from "./failure";
import { Lane, Refused, Stopped } from "./lane";
import type { Answer, Description, Request } from "./protocol";

/** An input that has been read. */
export interface Known {
  input: string;
  about: Description;
}

/** What the work of a part is given. Both kinds of question are about the input, unless another is named. */
export interface Job {
  about: Description;
  ask(request: Request, input?: string): Promise<string>;
  json(request: Request, input?: string): Promise<Answer>;
  /** The first call takes the old answers away. */
  add(...nodes: Node[]): void;
}

export type Work = (job: Job) => Promise<void>;

const MILLISECONDS_UNASKED = 3000;

const parts: Part[] = [];

export class Part {
  readonly lane = new Lane();
  readonly holder: HTMLElement;
  /** Where the present work writes. Work that has been replaced may neither ask nor show anything. */
  private target: HTMLElement | null = null;

  constructor(id: string) {
    this.holder = element(id);
    parts.push(this);
  }

  outdate(): void {
    this.target = null;
    this.lane.stop();
    for (const old of this.holder.children) {
      old.classList.add("stale");
      old.setAttribute("inert", "");
    }
    for (const value of this.holder.querySelectorAll("[data-key]")) value.removeAttribute("data-key");
  }

  clear(): void {
    this.outdate();
    this.holder.replaceChildren();
  }

  /** Ends with the work, and says whether that was stopped. */
  async fill(known: Known, work: Work): Promise<boolean> {
    const { input, about } = known;
    this.outdate();
    const target = html("div", {});
    this.target = target;
    const ask = async (request: Request, other = input): Promise<string> => {
      if (this.target !== target) throw new Stopped();
      return this.lane.ask({ input: other, request }, other === input ? about : undefined);
    };
    const json = async (request: Request, other?: string): Promise<Answer> =>
      JSON.parse(await ask({ ...request, format: "json" }, other)) as Answer;
    const add = (...nodes: Node[]): void => {
      if (this.target !== target) return;
      if (!target.isConnected) this.holder.replaceChildren(target);
      target.append(...nodes);
    };
    try {
      await work({ about, ask, json, add });
      return false;
    } catch (error) {
      add(failure(error, () => void this.fill(known, work)));
      return error instanceof Stopped;
    }
  }

  /** As `fill`, for work that nobody has asked for. It waits for a click, unless it is small and soon done. */
  offer(known: Known, work: Work, isSmall: boolean): void {
    const compute = button({}, "Compute", () => void this.fill(known, work));
    const offer = html("p", { class: "offer" }, compute, "The time may grow exponentially with the size.");
    void this.fill(known, async (job) => {
      if (!isSmall) return job.add(offer);
      const timer = setTimeout(() => this.lane.stop(), MILLISECONDS_UNASKED);
      try {
        await work(job);
      } catch (error) {
        // Only the cost is left for the click to tell. A mistake must not hide behind it.
        if (!(error instanceof Stopped || (error instanceof Refused && error.refusal.limit))) throw error;
        job.add(offer);
      } finally {
        clearTimeout(timer);
      }
    });
  }
}

export function outdateAll(): void {
  for (const part of parts) part.outdate();
}
