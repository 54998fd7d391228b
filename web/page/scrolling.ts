// A table that may be wider than its place, with a sign at each edge that hides some of it.

import { html } from "./dom";

export function scrolling(table: HTMLElement): HTMLElement {
  const pane = html("div", { tabindex: 0 }, table);
  const hint = html("p", { class: "convention" }, "The table is wider than this. Scroll it sideways.");
  const frame = html("div", { class: "scrolling" }, pane);
  const update = (): void => {
    const hidden = pane.scrollWidth - pane.clientWidth;
    hint.hidden = hidden <= 1;
    frame.classList.toggle("more-left", pane.scrollLeft > 1);
    frame.classList.toggle("more-right", pane.scrollLeft < hidden - 1);
  };
  pane.onscroll = update;
  new ResizeObserver(update).observe(pane);
  return html("div", {}, frame, hint);
}
