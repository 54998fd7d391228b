// The bar that shows whether anything is being computed, and stops it all.

import { element } from "./dom";
import type { Lane } from "./lane";

const busy = new Set<Lane>();

export function report(lane: Lane): void {
  if (lane.isBusy) busy.add(lane);
  else busy.delete(lane);
  const now = [...busy].find(({ progress }) => progress)?.progress;
  element("status").classList.toggle("busy", busy.size > 0);
  element("stage").textContent = busy.size > 0 ? `Working${now ? `: ${now.stage}` : ""}` : "";
  if (now && now.total > 0) element("bar").setAttribute("value", String(now.done / now.total));
  else element("bar").removeAttribute("value");
}

export function stopAll(): void {
  for (const lane of busy) lane.stop();
}
