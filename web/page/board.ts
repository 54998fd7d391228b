// A shape that is drawn with the mouse, by touch or by keyboard.

import { element, svg } from "./dom";
import type { Point } from "./ladder";
import { draggedMark, steppedMark } from "./marks";
import { nearest } from "./sketch";
import type { Handle, Sketch, Tools } from "./sketch";

const ARROWS: Record<string, Point> = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

/** On many keyboards, + and = share a key. */
const GROWTHS: Record<string, number> = { "+": 1, "=": 1, "-": -1, "−": -1 };

/** Every cell has this side, so that it can be hit and stays under the pointer. A large shape scrolls. */
const PIXELS = 26;

/** The cells of room before the shape, and after it. */
const MARGIN = 0.7;

/** In cells. A pointer that goes no further between its press and its release has clicked. */
const TREMOR = 0.3;

interface Listener {
  changed(sketch: Sketch, isDragged: boolean): void;
  /** A drag is back at the shape from which it started. */
  returned(): void;
}

interface Drag {
  handle: Handle;
  before: Sketch;
  /** Where the pointer was pressed. */
  start: Point;
  /** The point that it was taken to be at. */
  last: Point;
  hasMoved: boolean;
}

function looksAlike(a: Sketch, b: Sketch): boolean {
  return JSON.stringify([a.cells, a.handles]) === JSON.stringify([b.cells, b.handles]);
}

function distance(a: Point, b: Point): number {
  return Math.max(Math.abs(a[0] - b[0]), Math.abs(a[1] - b[1]));
}

function isSame(a: Handle | null, b: Handle): boolean {
  return a?.side === b.side && String(a.point) === String(b.point);
}

function tools(): Tools {
  const markSize = Math.round((element("mark-size") as HTMLInputElement).valueAsNumber) || 2;
  return { markSize: Math.max(1, markSize), layer: (element("layer") as HTMLSelectElement).value };
}

export class Board {
  private sketch: Sketch | null = null;
  private isEnabled = false;
  /** The handle that was used last. The keys and the buttons change its mark. */
  private chosen: Handle | null = null;
  private drag: Drag | null = null;
  /** The rows and columns of the surface. Were it to shrink during an edit, it would scroll. */
  private extent: Point = [0, 0];
  private readonly surface = element("board") as unknown as SVGSVGElement;

  constructor(private readonly listener: Listener) {
    this.surface.onpointermove = (event): void => {
      this.follow(event);
    };
    this.surface.onpointerup = (): void => {
      const drag = this.drag;
      this.drag = null;
      if (drag && !drag.hasMoved) this.click(drag.handle);
    };
    this.surface.onpointercancel = (): void => {
      this.drag = null;
    };
    element("mark-smaller").onclick = (): void => {
      this.grow(-1);
    };
    element("mark-larger").onclick = (): void => {
      this.grow(1);
    };
  }

  /** Shows what the text says, or nothing. */
  show(sketch: Sketch | null): void {
    const hasFocus = this.surface.contains(document.activeElement);
    this.sketch = sketch;
    this.extent = [0, 0];
    this.enable(sketch !== null);
    this.draw(hasFocus ? this.chosen : null);
  }

  /** While it does not show what the text says, a click would destroy that. */
  disable(): void {
    this.enable(false);
  }

  private enable(isEnabled: boolean): void {
    this.isEnabled = isEnabled;
    this.drag = null;
    this.surface.setAttribute("aria-disabled", String(!isEnabled));
    (element("tools") as HTMLFieldSetElement).disabled = !isEnabled;
  }

  /** The handle nearest to `focus` is chosen, and gets the keyboard. */
  private draw(focus: Handle | null): void {
    const { size = [0, 0], cells = [], handles = [] } = this.sketch ?? {};
    this.extent = [Math.max(this.extent[0], size[0]), Math.max(this.extent[1], size[1])];
    const height = this.extent[0] + 2 * MARGIN;
    const width = this.extent[1] + 2 * MARGIN;
    this.surface.setAttribute("viewBox", [-MARGIN, -MARGIN, width, height].join(" "));
    this.surface.setAttribute("width", String(width * PIXELS));
    this.surface.setAttribute("height", String(height * PIXELS));

    this.chosen = focus && nearest(handles, focus);
    const nodes = handles.map((handle, index) => this.nodeOf(handle, index));
    const squares = cells.map(([[y, x], look]) => svg("rect", { x, y, width: 1, height: 1, class: look }));
    this.surface.replaceChildren(...squares, ...nodes);
    if (this.chosen) nodes[handles.indexOf(this.chosen)]?.focus({ preventScroll: true });
    for (const id of ["mark-smaller", "mark-larger"]) element(id).toggleAttribute("disabled", !this.chosen?.mark);
  }

  private nodeOf(handle: Handle, index: number): SVGElement {
    const { side, point, name, mark } = handle;
    const attributes = {
      transform: `translate(${point[1]} ${point[0]})`,
      // The arrow keys lead from one cell to the others.
      tabindex: side === "cell" && index > 0 ? -1 : 0,
      role: "button",
      "aria-label": `${name} (${point.join()})${mark ? `, mark of size ${mark}` : ""}`,
      class: handle === this.chosen ? "chosen" : "",
    };
    const node = svg("g", attributes, ...looks(handle));
    node.onpointerdown = (event): void => {
      if (!this.isEnabled || !this.sketch || event.button !== 0) return;
      this.drag = { handle, before: this.sketch, start: this.placeOf(event), last: point, hasMoved: false };
      this.surface.setPointerCapture(event.pointerId);
    };
    // A finger on a corner or a mark drags it, and anywhere else it scrolls.
    const keepStill = (event: Event): void => {
      if ((handle.isCorner || handle.mark) && this.isEnabled) event.preventDefault();
    };
    node.addEventListener("touchstart", keepStill, { passive: false });
    node.onkeydown = (event): void => {
      const isPlain = !event.ctrlKey && !event.metaKey && !event.altKey;
      if (this.isEnabled && isPlain && this.press(handle, event)) event.preventDefault();
    };
    return node;
  }

  private change(sketch: Sketch | null | undefined, focus: Handle): void {
    if (!sketch || !this.sketch) return;
    const isNew = !looksAlike(sketch, this.sketch);
    const start = this.drag && looksAlike(sketch, this.drag.before) ? this.drag.before : null;
    if (isNew) this.sketch = start ?? sketch;
    this.draw(focus);
    if (isNew && start) this.listener.returned();
    else if (isNew) this.listener.changed(sketch, this.drag !== null);
  }

  /** The first click on a mark only chooses it, so that + and − can follow. */
  private click(handle: Handle): void {
    const onlyChooses = handle.mark > 0 && !isSame(this.chosen, handle);
    this.draw(handle);
    if (!onlyChooses) this.change(this.sketch?.clicked(handle, tools()), handle);
  }

  private grow(by: number, handle = this.chosen): void {
    if (handle && handle.mark + by >= 0) this.change(this.sketch?.marked(handle, handle.mark + by), handle);
  }

  private placeOf({ clientX, clientY }: PointerEvent): Point {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(this.surface.getScreenCTM()?.inverse());
    return [y, x];
  }

  private follow(event: PointerEvent): void {
    const drag = this.drag;
    if (!drag) return;
    const { handle, before } = drag;
    const place = this.placeOf(event);
    drag.hasMoved ||= distance(place, drag.start) > TREMOR;
    // Between two points, the handle must not jump to and fro.
    if (!drag.hasMoved || distance(place, drag.last) < 0.65) return;
    drag.last = [Math.round(place[0]), Math.round(place[1])];
    const move = draggedMark(before, handle, drag.last);
    if (move) this.change(...move);
    else if (handle.isCorner) this.change(before.moved(handle, drag.last), { ...handle, point: drag.last });
  }

  /** Whether the key means something here. */
  private press(handle: Handle, { key, shiftKey }: KeyboardEvent): boolean {
    const step = ARROWS[key];
    const growth = GROWTHS[key];
    if (step) this.walk(handle, step, shiftKey);
    else if (growth) this.grow(growth, handle);
    else if (key === "Delete" || key === "Backspace") this.grow(-handle.mark, handle.mark ? handle : null);
    else if (key === "Enter" || key === " ") this.change(this.sketch?.clicked(handle, tools()), handle);
    else return false;
    return true;
  }

  /** A mark moves along the border, or else a corner moves. From any other handle the keyboard goes on to the next. */
  private walk(handle: Handle, step: Point, leavesMarks: boolean): void {
    const move = this.sketch && !leavesMarks ? steppedMark(this.sketch, handle, step) : null;
    if (move) {
      this.change(...move);
    } else if (handle.isCorner && this.sketch) {
      const point = this.sketch.stepped(handle, step);
      this.change(this.sketch.moved(handle, point), { ...handle, point });
    } else {
      this.draw({ ...handle, point: [handle.point[0] + step[0], handle.point[1] + step[1]] });
    }
    document.activeElement?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }
}

/** A cell lies above and left of its point. */
function looks({ side, isCorner, mark }: Handle): SVGElement[] {
  if (side === "cell") return [svg("rect", { x: -1, y: -1, width: 1, height: 1, class: "reach" })];
  const reach = svg("circle", { r: 0.5, class: "reach" });
  if (mark) return [reach, svg("circle", { r: 0.38, class: "mark" }), svg("text", { y: 0.17 }, String(mark))];
  return [reach, svg("circle", isCorner ? { r: 0.22, class: "corner" } : { r: 0.11, class: "point" })];
}
