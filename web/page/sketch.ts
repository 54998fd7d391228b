// What the board shows of a shape, and how its handles change it. A sketch itself never changes.

import { border, corners, isDrawable, markAt, marked, moved, stepped, widthOf } from "./ladder";
import type { Point, Side } from "./ladder";
import type { Ladder, Problem } from "./protocol";

export interface Handle {
  /** A point of a border, the corner that sets the size, or a cell. */
  side: Side | "cell";
  point: Point;
  name: string;
  /** Whether it can be dragged. */
  isCorner: boolean;
  /** The size of its mark, or 0. */
  mark: number;
}

/** What the controls beside the board say. */
export interface Tools {
  markSize: number;
  layer: string;
}

export interface Sketch {
  problem: Problem;
  /** Its rows and columns. */
  size: Point;
  /** Each by its upper left point, with its class in the style sheet. */
  cells: [Point, string][];
  handles: Handle[];
  /** Each of these gives `null` if it would leave no shape, or change nothing. */
  clicked(handle: Handle, tools: Tools): Sketch | null;
  moved(handle: Handle, to: Point): Sketch | null;
  /** With a mark of this size, or with none for 0. */
  marked(handle: Handle, size: number): Sketch | null;
  /** Where an arrow key takes a corner. */
  stepped(handle: Handle, step: Point): Point;
}

export function cellsOf({ starts, ends }: Ladder): Point[] {
  return starts.flatMap((start, row) =>
    Array.from({ length: (ends[row] ?? 0) - start }, (_, k): Point => [row, start + k]),
  );
}

/** The handles on both borders of a ladder. `place` says where each of its points is drawn. */
export function handlesOf(ladder: Ladder, place: (point: Point) => Point): Handle[] {
  const turns = new Set(corners(ladder, "lower").map(([point]) => String(point)));
  const handle = (side: Side, point: Point, isCorner: boolean): Handle => ({
    side,
    point: place(point),
    name: `${side} ${isCorner ? "corner" : "border"}`,
    isCorner,
    mark: side === "lower" ? markAt(ladder, point) : 0,
  });
  const lower = border(ladder, "lower").slice(1, -1);
  return [
    ...lower.map((point) => handle("lower", point, turns.has(String(point)))),
    ...corners(ladder, "upper").map(([point]) => handle("upper", point, true)),
  ];
}

export function sizeHandle(point: Point, name: string): Handle {
  return { side: "size", point, name, isCorner: true, mark: 0 };
}

export function ladderSketch(ladder: Ladder | null): Sketch | null {
  if (!ladder || !isDrawable(ladder)) return null;
  const size: Point = [ladder.starts.length, widthOf(ladder)];
  const withMark = ({ side, point }: Handle, mark: number): Sketch | null =>
    side === "lower" ? ladderSketch(marked(ladder, point, mark)) : null;
  return {
    problem: { ...ladder, type: "ladder" },
    size,
    cells: cellsOf(ladder).map((cell) => [cell, "cell"]),
    handles: [...handlesOf(ladder, (point) => point), sizeHandle(size, "lower right corner")],
    clicked: (handle, tools) => withMark(handle, handle.mark ? 0 : tools.markSize),
    moved: ({ side, point }, to) => ladderSketch(moved(ladder, side as Side, point, to)),
    marked: withMark,
    stepped: ({ side, point }, step) => stepped(ladder, side as Side, point, step),
  };
}

/** The handle on the same side that is nearest to this one. */
export function nearest(handles: Handle[], { side, point: [p, q] }: Handle): Handle | null {
  const gap = ({ point }: Handle): number => Math.hypot(point[0] - p, point[1] - q);
  return handles.filter((handle) => handle.side === side).sort((a, b) => gap(a) - gap(b))[0] ?? null;
}
