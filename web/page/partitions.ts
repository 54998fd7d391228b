// λ, μ and a point on the board, inside a box or a shifted staircase.

import type { Point } from "./ladder";
import type { Partitions, Problem } from "./protocol";
import { cellsOf, sizeHandle } from "./sketch";
import type { Handle, Sketch } from "./sketch";

type Layer = keyof Partitions;

/** Each lies inside the next. */
const LAYERS: Layer[] = ["mu", "at", "lambda"];

/** What holds the partitions. */
export interface Frame {
  /** For each row, the columns before it. */
  starts: number[];
  width: number;
  /** The sketch of other partitions in the same frame. */
  holding(partitions: Partitions): Sketch | null;
  /** The sketch whose lower right corner is at this point. */
  resized(corner: Point): Sketch | null;
}

export function rowByRow(rows: number, part: (row: number) => number): number[] {
  return Array.from({ length: rows }, (_, row) => part(row));
}

/** What is left of them inside a shape. */
export function within({ lambda, mu, at }: Partitions, shape: number[]): Partitions {
  const cut = (parts: number[]): number[] => shape.map((most, row) => Math.min(parts[row] ?? 0, most));
  return { lambda: cut(lambda), mu: cut(mu), at: at && cut(at) };
}

function has(parts: number[] | null, [row, column]: Point, starts: number[]): boolean {
  return (starts[row] ?? 0) + (parts?.[row] ?? 0) > column;
}

/** With a cell added to one partition or taken from it. The others give way as far as they must. */
function toggled(old: Partitions, layer: Layer, [row, column]: Point, starts: number[]): Partitions {
  const parts = old[layer] ?? old.mu;
  const changed = starts.map((start, i) => {
    const part = parts[i] ?? 0;
    const before = column - start;
    if (has(old[layer], [row, column], starts)) return i >= row ? Math.min(part, Math.max(before, 0)) : part;
    return i <= row ? Math.max(part, before + 1) : part;
  });
  const next = { ...old, [layer]: changed };
  for (const other of LAYERS) {
    const own = next[other];
    const bound = LAYERS.indexOf(other) < LAYERS.indexOf(layer) ? Math.min : Math.max;
    if (own) next[other] = changed.map((part, i) => bound(own[i] ?? 0, part));
  }
  return next;
}

export function partitionsSketch(problem: Problem & Partitions, frame: Frame): Sketch {
  const { starts, width } = frame;
  const size: Point = [starts.length, width];
  const all = cellsOf({ starts, ends: starts.map(() => width), marks: [] });
  const look = (cell: Point): string => {
    const [mu, at, lambda] = LAYERS.map((layer) => has(problem[layer], cell, starts));
    return `cell ${mu ? "mu" : lambda ? "lambda" : "outside"}${at ? " at" : ""}`;
  };
  const handles = all.map(([row, column]): Handle => ({
    side: "cell",
    point: [row + 1, column + 1],
    name: "cell",
    isCorner: false,
    mark: 0,
  }));
  return {
    problem,
    size,
    // Those of the point come last, so that no other covers their edges.
    cells: [...all].reverse().map((cell) => [cell, look(cell)]),
    handles: [...handles, sizeHandle(size, "lower right corner")],
    clicked: ({ side, point: [p, q] }, { layer }) =>
      side === "cell" ? frame.holding(toggled(problem, layer as Layer, [p - 1, q - 1], starts)) : null,
    moved: (_, to) => frame.resized(to),
    marked: () => null,
    stepped: ({ point }, step) => [point[0] + step[0], point[1] + step[1]],
  };
}
