// Changes to a ladder, and its file.

import type { Ladder } from "./protocol";

export type Point = [number, number];
export type Side = "lower" | "upper" | "size";

/** The most rows or columns that can be drawn by hand. */
export const MAX_SIDE = 40;

export function widthOf({ ends }: Ladder): number {
  return ends.at(-1) ?? 0;
}

/** Whether λ and μ give it exactly, and it is small enough. */
export function isDrawable(ladder: Ladder): boolean {
  const { starts, ends } = ladder;
  const isFull = starts[0] === 0 && starts.every((start, i) => start < (ends[i] ?? 0));
  return isFull && Math.max(starts.length, widthOf(ladder)) <= MAX_SIDE;
}

/** The points from (0,0) to the lower right one. */
export function border(ladder: Ladder, side: Side): Point[] {
  const points: Point[] = [];
  let q = 0;
  for (const [p, column] of [...(side === "lower" ? ladder.starts : ladder.ends), widthOf(ladder)].entries()) {
    for (; q < column; q++) points.push([p, q]);
    points.push([p, q]);
  }
  return points;
}

/** The points at which a border turns, each with whether it comes down into them. */
export function corners(ladder: Ladder, side: Side): [Point, boolean][] {
  const points = border(ladder, side);
  return points.slice(1, -1).flatMap((point, k): [Point, boolean][] => {
    const [before, after] = [points[k]?.[0], points[k + 2]?.[0]];
    return (before === point[0]) === (after === point[0]) ? [] : [[point, before !== point[0]]];
  });
}

/** The size r, if the marks are those of `minors r`. */
function sizeOfAll(ladder: Ladder): number | undefined {
  const size = ladder.marks[0]?.[2];
  const outer = corners(ladder, "lower").filter(([, comesDown]) => comesDown);
  return String(outer.map(([point]) => [...point, size])) === String(ladder.marks) ? size : undefined;
}

/** The ladder after one of its corners has gone to another point; `null` if that leaves none. */
export function moved(ladder: Ladder, side: Side, from: Point, [p, q]: Point): Ladder | null {
  let { starts, ends } = ladder;
  const [height, width] = [starts.length, widthOf(ladder)];
  const through = (column: number, i: number): number => (i < p ? Math.min(column, q) : Math.max(column, q));
  const comesDown = corners(ladder, side).find(([point]) => String(point) === String(from))?.[1];
  if (side === "size") {
    const rows = Array.from({ length: Math.min(p, MAX_SIDE + 1) }, (_, i) => Math.min(i, height - 1));
    starts = rows.map((i) => starts[i] ?? 0);
    ends = rows.map((i, k) => (ends[i] === width || k === p - 1 ? q : Math.min(ends[i] ?? 0, q)));
  } else if (p < 0 || p > height || q < 0 || q > width) {
    return null;
  } else if (side === "lower") {
    // An inner corner takes its cut along, and an outer one starts a new cut.
    const filled = starts.map((start) => (!comesDown && start === from[1] ? (starts[from[0] - 1] ?? 0) : start));
    starts = filled.map(through);
  } else {
    const filled = ends.map((end) => (comesDown && end === from[1] ? (ends[from[0]] ?? width) : end));
    ends = filled.map(through);
  }
  const shape: Ladder = { starts, ends, marks: [] };
  if (!isDrawable(shape) || (side !== "size" && widthOf(shape) !== width)) return null;
  const [size, points] = [sizeOfAll(ladder), border(shape, "lower")];
  const outer = corners(shape, "lower").filter(([, comesDown]) => comesDown);
  const distance = (a: Point, b: number[]): number => Math.hypot(a[0] - (b[0] ?? 0), a[1] - (b[1] ?? 0));
  const nearest = (mark: number[]): Point =>
    points.reduce((best, point) => (distance(point, mark) < distance(best, mark) ? point : best));
  const marks: Ladder["marks"] =
    size === undefined
      ? ladder.marks.map((mark) => [...nearest(mark), mark[2]])
      : outer.map(([point]) => [...point, size]);
  return { ...shape, marks };
}

/** With this size of mark at a point, or with none for 0. */
export function marked(ladder: Ladder, [p, q]: Point, size: number): Ladder {
  const marks = ladder.marks.filter((mark) => mark[0] !== p || mark[1] !== q);
  if (size > 0) marks.push([p, q, size]);
  return { ...ladder, marks: marks.sort((a, b) => a[0] + a[1] - b[0] - b[1]) };
}

export function fileOf(ladder: Ladder): string {
  const width = widthOf(ladder);
  const lambda = ladder.starts.map((start) => width - start);
  const mu = ladder.ends.map((end) => width - end).filter((part) => part > 0);
  // A lone part such as 21 would get a warning that it may be two.
  if (mu.length === 1 && (mu[0] ?? 0) > 9) mu.push(0);
  const isMatrix = mu.length === 0 && ladder.starts.every((start) => start === 0);
  const lines = isMatrix ? [`matrix ${String(lambda.length)} x ${String(width)}`] : [`lambda = ${lambda.join(" ")}`];
  if (mu.length > 0) lines.push(`mu = ${mu.join(" ")}`);
  const size = sizeOfAll(ladder);
  const marks = ladder.marks.map(([p, q, r]) => `mark (${String(p)}, ${String(q)}) ${String(r)}`);
  return [...lines, ...(size === undefined ? marks : [`minors ${String(size)}`])].join("\n");
}
