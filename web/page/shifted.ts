// A variety of LG(n,2n) or OG(n,2n) on the board: strict partitions inside their shifted staircase.

import { MAX_SIDE } from "./ladder";
import type { Point } from "./ladder";
import { partitionsSketch, rowByRow, within } from "./partitions";
import type { Shifted } from "./protocol";
import type { Sketch } from "./sketch";

/** The cells in the first row of the staircase. */
function sideOf({ family, n }: Shifted): number {
  return family === "LG" ? n : n - 1;
}

export function nameOf({ family, n }: Pick<Shifted, "family" | "n">): string {
  return `${family}(${n},${2 * n})`;
}

/** A strict partition with a part in every row fills them all. */
export function isStaircase(shape: Shifted): boolean {
  return Boolean(shape.lambda[sideOf(shape) - 1]);
}

/** The staircase follows the greater part of the corner's move. A λ that filled the old one fills this. */
function resized(old: Shifted, corner: Point): Shifted {
  const [down = 0, right = 0] = corner.map((place) => place - sideOf(old));
  const n = Math.max(2, old.n + (Math.abs(down) > Math.abs(right) ? down : right));
  const side = sideOf({ ...old, n });
  const staircase = rowByRow(side, (row) => side - row);
  return { ...old, n, ...within(isStaircase(old) ? { ...old, lambda: staircase } : old, staircase) };
}

export function shiftedSketch(shape: Shifted): Sketch | null {
  const side = sideOf(shape);
  if (side > MAX_SIDE) return null;
  return partitionsSketch(
    { ...shape, type: "shifted" },
    {
      starts: rowByRow(side, (row) => row),
      width: side,
      holding: (partitions) => shiftedSketch({ ...shape, ...partitions }),
      resized: (corner) => shiftedSketch(resized(shape, corner)),
    },
  );
}
