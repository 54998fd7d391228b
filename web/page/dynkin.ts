// A Dynkin diagram as a drawing, with Bourbaki's numbers.

import { svg } from "./dom";
import type { Diagram } from "./protocol";

type Place = [x: number, y: number];

/** In pixels: from one node to the next, and around them all. */
const STEP = 42;
const MARGIN = 16;

/** In a narrow place it shrinks so far, and then it scrolls. */
const LEAST_SCALE = 0.75;

/** The nodes stand in a row, but for the last of type D and the second of type E, which hang below it. */
function placesOf({ name }: Diagram): Place[] {
  let column = 0;
  return name.split("x").flatMap((factor) => {
    const rank = Number(factor.slice(1));
    const [hanging, under] = factor.startsWith("E")
      ? [2, 2]
      : [factor.startsWith("D") && rank > 2 ? rank : 0, rank - 3];
    const first = column;
    return Array.from({ length: rank }, (_, index): Place =>
      index + 1 === hanging ? [(first + under) * STEP, STEP] : [column++ * STEP, 0],
    );
  });
}

/** A line for each bond, and on several an arrow to the shorter root. */
function edge([x1, y1]: Place, [x2, y2]: Place, bonds: number): SVGElement[] {
  const lines = Array.from({ length: bonds }, (_, index) => {
    const shift = 4 * index - 2 * (bonds - 1);
    return svg("line", { x1, y1: y1 + shift, x2, y2: y2 + shift });
  });
  const [middle, ahead] = [(x1 + x2) / 2, 3 * Math.sign(x2 - x1)];
  const arrow = svg("polyline", { points: `${middle - ahead},-8 ${middle + ahead},0 ${middle - ahead},8` });
  return bonds > 1 ? [...lines, arrow] : lines;
}

/** With `onClick`, the nodes are buttons. It gets the place of one in the weight. */
export function dynkin(diagram: Diagram, onClick: ((index: number) => void) | null): SVGElement {
  const { name, cartan, weight } = diagram;
  const places = placesOf(diagram);
  const edges = places.flatMap((from, i) =>
    places.flatMap((to, j) => {
      const bonds = -(cartan[i]?.[j] ?? 0);
      return bonds > 1 || (bonds === 1 && i < j && cartan[j]?.[i] === -1) ? edge(from, to, bonds) : [];
    }),
  );
  const nodes = places.map((place, index) => {
    const label = String(index + 1);
    const asButton = {
      role: "button",
      tabindex: 0,
      "aria-label": `node ${label}`,
      "aria-pressed": String(Boolean(weight?.[index])),
    };
    const attributes = { transform: `translate(${place.join(" ")})`, ...(onClick ? asButton : {}) };
    const node = svg("g", attributes, svg("circle", { r: 12 }), svg("text", { y: 4.5 }, label));
    node.onclick = (): void => onClick?.(index);
    node.onkeydown = (event): void => {
      if (event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      onClick?.(index);
    };
    return node;
  });
  const [width = 0, height = 0] = [0, 1].map(
    (axis) => Math.max(...places.map((place) => place[axis] ?? 0)) + 2 * MARGIN,
  );
  const viewBox = [-MARGIN, -MARGIN, width, height].join(" ");
  const style = `min-width: ${LEAST_SCALE * width}px`;
  return svg(
    "svg",
    { width, height, viewBox, style, role: "group", "aria-label": `The Dynkin diagram of ${name}` },
    ...edges,
    ...nodes,
  );
}
