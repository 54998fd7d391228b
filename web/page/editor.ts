// A ladder that is drawn with the mouse, by touch or by keyboard.

import { element, svg } from "./dom";
import { border, corners, marked, moved, widthOf } from "./ladder";
import type { Point, Side } from "./ladder";
import type { Ladder } from "./protocol";

const ARROWS: Record<string, Point> = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

/** The cells of room for making the ladder larger. */
const MARGIN = 2;

interface Handle {
  side: Side;
  point: Point;
  isCorner: boolean;
}

export class Editor {
  private ladder: Ladder = { starts: [], ends: [], marks: [] };
  private drag: { handle: Handle; before: Ladder; last: Point; hasMoved: boolean } | null = null;
  private readonly board = element("board") as unknown as SVGSVGElement;

  constructor(private readonly onChange: (ladder: Ladder) => void) {
    this.board.onpointermove = (event): void => {
      this.follow(event);
    };
    this.board.onpointerup = this.board.onpointercancel = (event): void => {
      const drag = this.drag;
      this.drag = null;
      if (drag && !drag.hasMoved && event.type === "pointerup") this.toggle(drag.handle);
      else if (drag) this.show(this.ladder);
    };
  }

  /** `focus` is the handle that had the keyboard, at its new place. */
  show(ladder: Ladder, focus?: Handle): void {
    this.ladder = ladder;
    const [height, width] = [ladder.starts.length, widthOf(ladder)];
    if (!this.drag) this.board.setAttribute("viewBox", [-0.8, -0.8, width + MARGIN + 1, height + MARGIN + 1].join(" "));
    const cells = ladder.starts.flatMap((start, y) =>
      Array.from({ length: (ladder.ends[y] ?? 0) - start }, (_, k) =>
        svg("rect", { x: start + k, y, width: 1, height: 1, class: "cell" }),
      ),
    );
    const turns = new Set(corners(ladder, "lower").map(([point]) => String(point)));
    const lower = border(ladder, "lower").slice(1, -1);
    const handles: Handle[] = [
      ...lower.map((point): Handle => ({ side: "lower", point, isCorner: turns.has(String(point)) })),
      ...corners(ladder, "upper").map(([point]): Handle => ({ side: "upper", point, isCorner: true })),
      { side: "size", point: [height, width], isCorner: true },
    ];
    const nodes = handles.map((handle) => this.nodeOf(handle));
    this.board.replaceChildren(...cells, ...nodes);
    if (focus) {
      const distance = ({ side, point }: Handle): number =>
        side === focus.side ? Math.hypot(point[0] - focus.point[0], point[1] - focus.point[1]) : Infinity;
      const distances = handles.map(distance);
      nodes[distances.indexOf(Math.min(...distances))]?.focus();
    }
  }

  private sizeAt({ side, point: [p, q] }: Handle): number {
    return side === "lower" ? (this.ladder.marks.find((mark) => mark[0] === p && mark[1] === q)?.[2] ?? 0) : 0;
  }

  private nodeOf(handle: Handle): SVGElement {
    const { side, point, isCorner } = handle;
    const size = this.sizeAt(handle);
    const kind = side === "size" ? "lower right corner" : `${side} ${isCorner ? "corner" : "border"}`;
    const name = `${kind} (${String(point)})${size ? `, mark of size ${String(size)}` : ""}`;
    const dot = svg("circle", {
      r: size ? 0.36 : isCorner ? 0.22 : 0.1,
      class: size ? "mark" : isCorner ? "corner" : "point",
    });
    const attributes = {
      transform: `translate(${String(point[1])} ${String(point[0])})`,
      tabindex: 0,
      role: "button",
      "aria-label": name,
    };
    const node = svg(
      "g",
      attributes,
      svg("circle", { r: 0.48, class: "reach" }),
      dot,
      svg("text", { y: 0.17 }, size ? String(size) : ""),
    );
    node.onpointerdown = (event): void => {
      this.drag = { handle, before: this.ladder, last: point, hasMoved: false };
      this.board.setPointerCapture(event.pointerId);
    };
    node.onkeydown = (event): void => {
      if (this.press(handle, event.key)) event.preventDefault();
    };
    return node;
  }

  private change(ladder: Ladder | null, focus?: Handle): void {
    if (!ladder) return;
    this.show(ladder, focus);
    this.onChange(ladder);
  }

  private toggle(handle: Handle, focus?: Handle): void {
    const wanted = Math.max(1, Math.round((element("mark-size") as HTMLInputElement).valueAsNumber) || 2);
    if (handle.side === "lower")
      this.change(marked(this.ladder, handle.point, this.sizeAt(handle) ? 0 : wanted), focus);
  }

  private follow(event: PointerEvent): void {
    if (!this.drag) return;
    const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(this.board.getScreenCTM()?.inverse());
    const { handle, before, last } = this.drag;
    const to: Point = [Math.round(y), Math.round(x)];
    if (String(to) === String(last)) return;
    this.drag = { handle, before, last: to, hasMoved: true };
    if (handle.isCorner) this.change(moved(before, handle.side, handle.point, to));
  }

  /** Whether the key means something here. */
  private press(handle: Handle, key: string): boolean {
    const [step, { side, point }] = [ARROWS[key], handle];
    if (step) {
      // An outer corner cuts nothing until it has gone inwards both ways.
      const inwards: Point = side === "lower" ? [-1, 1] : [1, -1];
      const isOuter = corners(this.ladder, side).some(
        ([other, comesDown]) => String(other) === String(point) && comesDown === (side === "lower"),
      );
      const by = side !== "size" && isOuter && step[0] * inwards[0] + step[1] * inwards[1] > 0 ? inwards : step;
      const to: Point = [point[0] + by[0], point[1] + by[1]];
      if (handle.isCorner) this.change(moved(this.ladder, side, point, to), { ...handle, point: to });
    } else if (key === "Enter" || key === " ") {
      this.toggle(handle, handle);
    } else if ((key === "+" || key === "-") && side === "lower") {
      this.change(marked(this.ladder, point, this.sizeAt(handle) + (key === "+" ? 1 : -1)), handle);
    } else {
      return false;
    }
    return true;
  }
}
