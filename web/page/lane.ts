// One worker, which answers one question at a time and can be stopped in the middle of it.

import { element } from "./dom";
import type { Progress, Question, Refusal, Reply } from "./protocol";

/** The library has refused a question. */
export class Refused extends Error {
  constructor(
    readonly refusal: Refusal,
    readonly question: Question,
  ) {
    super(refusal.cause);
  }
}

/** The question was given up, for the user or for a newer one. */
export class Stopped extends Error {}

const source = URL.createObjectURL(new Blob([element("worker").textContent], { type: "text/javascript" }));

async function unpacked(): Promise<ArrayBuffer> {
  const text = atob(element("library").textContent);
  const bytes = new Uint8Array(text.length).map((_, at) => text.charCodeAt(at));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

const code = unpacked();

export class Lane {
  progress: Progress | null = null;
  private worker: Promise<Worker> | null = null;
  private giveUp: (() => void) | null = null;

  constructor(private readonly onChange: () => void) {}

  get isBusy(): boolean {
    return this.giveUp !== null;
  }

  /** Gives up the question before it, if that is still open. */
  ask(question: Question): Promise<string> {
    this.stop();
    const started = (this.worker ??= code.then((bytes) => {
      const worker = new Worker(source);
      worker.postMessage(bytes);
      return worker;
    }));
    return new Promise((resolve, reject) => {
      this.giveUp = (): void => {
        reject(new Stopped());
      };
      this.onChange();
      const receive = ({ data }: MessageEvent<Reply>): void => {
        if (this.worker !== started) return;
        this.progress = "progress" in data ? data.progress : null;
        if (!("progress" in data)) this.giveUp = null;
        if ("text" in data) resolve(data.text);
        if ("refusal" in data) reject(new Refused(data.refusal, question));
        this.onChange();
      };
      started.then((worker) => {
        worker.onmessage = receive;
        worker.postMessage(question);
      }, reject);
    });
  }

  stop(): void {
    if (!this.giveUp) return;
    this.giveUp();
    void this.worker?.then((worker) => {
      worker.terminate();
    });
    this.worker = this.giveUp = this.progress = null;
    this.onChange();
  }
}
