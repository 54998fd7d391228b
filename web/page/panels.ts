// On a phone, the fields, the text and the board take turns, so that the numbers are near each of them.

import { element } from "./dom";

type Panel = "fields" | "text" | "board";

const buttons = [...element("panels").querySelectorAll("button")];

export function showPanel(panel: Panel): void {
  element("entry").dataset.panel = panel;
  for (const button of buttons) button.setAttribute("aria-pressed", String(button.value === panel));
}

export function offerBoard(hasBoard: boolean): void {
  document.body.classList.toggle("with-board", hasBoard);
  if (!hasBoard && element("entry").dataset.panel === "board") showPanel("fields");
}

for (const button of buttons) {
  button.onclick = (): void => {
    showPanel(button.value as Panel);
  };
}
showPanel("fields");
