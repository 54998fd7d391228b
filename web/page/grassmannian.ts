// A Schubert or Richardson variety of a Grassmannian on the board: partitions inside their box.

import { MAX_SIDE } from "./ladder";
import type { Point } from "./ladder";
import { partitionsSketch, rowByRow, within } from "./partitions";
import type { Grassmannian } from "./protocol";
import type { Sketch } from "./sketch";

export function isWholeBox({ k, n, lambda }: Grassmannian): boolean {
  return lambda.every((part) => part === n - k);
}

/** Whether λ or μ alone gives it. */
export function isSchubert(shape: Grassmannian): boolean {
  return isWholeBox(shape) || !shape.mu[0];
}

/** In another box. A λ that filled the old one fills this. */
function resized(old: Grassmannian, [k, width]: Point): Grassmannian {
  const box = rowByRow(k, () => width);
  return { k, n: k + width, ...within(isWholeBox(old) ? { ...old, lambda: box } : old, box) };
}

export function grassmannianSketch(shape: Grassmannian): Sketch | null {
  const { k, n } = shape;
  if ([k, n - k].some((side) => side < 1 || side > MAX_SIDE)) return null;
  return partitionsSketch(
    { ...shape, type: "grassmannian" },
    {
      starts: rowByRow(k, () => 0),
      width: n - k,
      holding: (partitions) => grassmannianSketch({ ...shape, ...partitions }),
      resized: (corner) => grassmannianSketch(resized(shape, corner)),
    },
  );
}
