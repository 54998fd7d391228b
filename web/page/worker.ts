// Runs the library. The first message is its code, and each later one a question.

import type { Question, Reply } from "./protocol";

interface Library {
  memory: WebAssembly.Memory;
  reserve(length: number): number;
  address(): number;
  answer(): number;
}

const MILLISECONDS_BETWEEN_REPORTS = 80;

let compiled: Promise<WebAssembly.Module>;
let library: Library | null = null;
let lastReport = 0;

function send(reply: Reply): void {
  postMessage(reply);
}

function textAt(memory: WebAssembly.Memory, address: number, length: number): string {
  return new TextDecoder().decode(new Uint8Array(memory.buffer, address >>> 0, length));
}

function progress(stage: number, length: number, done: number, total: number): void {
  if (library && performance.now() > lastReport + MILLISECONDS_BETWEEN_REPORTS) {
    lastReport = performance.now();
    send({ progress: { stage: textAt(library.memory, stage, length), done, total } });
  }
}

async function answer(question: Question): Promise<Reply> {
  library ??= (await WebAssembly.instantiate(await compiled, { page: { progress } })).exports as unknown as Library;
  const bytes = new TextEncoder().encode(JSON.stringify(question));
  const address = library.reserve(bytes.length) >>> 0;
  new Uint8Array(library.memory.buffer, address, bytes.length).set(bytes);
  const length = library.answer();
  return JSON.parse(textAt(library.memory, library.address(), length)) as Reply;
}

onmessage = ({ data }: MessageEvent<ArrayBuffer | Question>): void => {
  if (data instanceof ArrayBuffer) {
    compiled = WebAssembly.compile(data);
    return;
  }
  answer(data).then(send, (error: unknown) => {
    // Nothing in the library's memory can be trusted after this.
    library = null;
    const cause = `the browser could not finish this, as a rule for lack of memory or of 64-bit numbers (${String(error)})`;
    send({ refusal: { cause, hints: [], isLimit: true, place: null } });
  });
};
