// The built page in Chromium, opened from disk, and the command beside it.

import { execFileSync } from "node:child_process";
import { chromium } from "playwright-core";

export const PAGE = new URL("../dist/index.html", import.meta.url).href;

const COMMAND = process.env.GROTH ?? new URL("../../target/debug/groth", import.meta.url).pathname;

export function groth(words, input = "") {
  return execFileSync(COMMAND, words, { input, encoding: "utf8", maxBuffer: 1 << 28, stdio: "pipe" });
}

export function launch() {
  return chromium.launch({ executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium" });
}

export function link(input) {
  return `${PAGE}#${new URLSearchParams({ input })}`;
}

/** The text of one number, once it is shown. */
export function shown(page, key) {
  return page.locator(`[data-key="${key}"]`).textContent();
}

/** The replies of the page's own worker to questions, without the page around it. */
export function ask(page, questions) {
  return page.evaluate(async (questions) => {
    const text = (id) => document.getElementById(id).textContent;
    const packed = new Blob([Uint8Array.from(atob(text("library")), (c) => c.charCodeAt(0))]);
    const worker = new Worker(URL.createObjectURL(new Blob([text("worker")])));
    worker.postMessage(await new Response(packed.stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer());
    const replies = [];
    for (const question of questions) {
      worker.postMessage(question);
      const start = performance.now();
      const reply = await new Promise((resolve) => (worker.onmessage = ({ data }) => data.progress ?? resolve(data)));
      replies.push({ ...reply, seconds: (performance.now() - start) / 1000 });
    }
    worker.terminate();
    return replies;
  }, questions);
}
