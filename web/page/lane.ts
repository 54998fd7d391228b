// One worker, which answers one question at a time and can be stopped in the middle of it.

import { element } from "./dom";
import type { Description, Progress, Question, Refusal, Reply } from "./protocol";
import { report } from "./status";
import { shortcoming } from "./support";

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

/** The browser cannot run the library at all. */
export class Broken extends Error {}

const NO_WORKER = "the browser could not start the worker in which the page computes";

const source = URL.createObjectURL(new Blob([element("worker").textContent], { type: "text/javascript" }));

async function unpacked(): Promise<ArrayBuffer> {
  const lack = shortcoming();
  if (lack) throw new Broken(lack);
  const text = atob(element("library").textContent);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

let code: Promise<ArrayBuffer> | undefined;

export class Lane {
  progress: Progress | null = null;
  private worker: Worker | null = null;
  /** The question that has no answer yet. */
  private open: { question: Question; resolve(text: string): void; reject(error: unknown): void } | null = null;

  get isBusy(): boolean {
    return this.open !== null;
  }

  /** Gives up the question before it, if that is still open. `about` describes its input, if that is known. */
  async ask(question: Question, about?: Description): Promise<string> {
    this.stop();
    try {
      return await this.send(question);
    } catch (error) {
      // A worker that ran out of memory has forgotten how the input is written on a command line.
      if (error instanceof Refused) error.refusal.arguments ??= about?.arguments;
      throw error;
    }
  }

  stop(): void {
    if (this.open) this.close();
  }

  /** Frees the worker, even if it is idle. */
  close(): void {
    this.end(new Stopped());
  }

  private send(question: Question): Promise<string> {
    return new Promise((resolve, reject) => {
      const open = { question, resolve, reject };
      this.open = open;
      report(this);
      code ??= unpacked();
      code
        .then((bytes) => {
          if (this.open === open) (this.worker ?? this.start(bytes)).postMessage(question);
        })
        .catch((error: unknown) => {
          if (this.open === open)
            this.end(error instanceof Broken ? error : new Broken(`${NO_WORKER} (${String(error)})`));
        });
    });
  }

  private start(bytes: ArrayBuffer): Worker {
    const worker = new Worker(source);
    worker.onmessage = ({ data }: MessageEvent<Reply>): void => {
      if (this.worker === worker) this.receive(data);
    };
    worker.onerror = (event): void => {
      event.preventDefault();
      if (this.worker === worker) this.end(new Broken(NO_WORKER));
    };
    worker.postMessage(bytes);
    this.worker = worker;
    return worker;
  }

  private receive(reply: Reply): void {
    const open = this.open;
    this.progress = "progress" in reply ? reply.progress : null;
    if ("broken" in reply) this.end(new Broken(reply.broken));
    if ("text" in reply) open?.resolve(reply.text);
    if ("refusal" in reply) open?.reject(new Refused(reply.refusal, open.question));
    if (!this.progress) this.open = null;
    report(this);
  }

  private end(reason: Error): void {
    this.open?.reject(reason);
    this.worker?.terminate();
    this.open = null;
    this.worker = null;
    this.progress = null;
    report(this);
  }
}
