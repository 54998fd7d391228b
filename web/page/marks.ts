// A mark that moves along the lower border. It never lands on another, which would then be lost.

import type { Point } from "./ladder";
import { nearest } from "./sketch";
import type { Handle, Sketch } from "./sketch";

/** The shape afterwards, and where the mark is then. */
type Move = [Sketch | null, Handle];

/** The shape without this mark, and its lower border from end to end. */
function lifted(sketch: Sketch, handle: Handle): { rest: Sketch; border: Handle[] } | null {
  const rest = handle.mark > 0 ? sketch.marked(handle, 0) : null;
  return rest && { rest, border: rest.handles.filter(({ side }) => side === "lower") };
}

function indexOf(border: Handle[], point: Point): number {
  return border.findIndex((handle) => String(handle.point) === String(point));
}

/** `null` if there is no mark, or if a corner is dragged off the border, which changes the shape instead. */
export function draggedMark(sketch: Sketch, handle: Handle, point: Point): Move | null {
  const without = lifted(sketch, handle);
  if (!without || (handle.isCorner && indexOf(without.border, point) < 0)) return null;
  const free = without.border.filter(({ mark }) => mark === 0);
  const target = nearest(free, { ...handle, point }) ?? handle;
  return [without.rest.marked(target, handle.mark), target];
}

/** `null` if there is no mark, or if the border does not go on in this direction. */
export function steppedMark(sketch: Sketch, handle: Handle, [down, right]: Point): Move | null {
  const without = lifted(sketch, handle);
  const [p, q] = handle.point;
  const next = without ? indexOf(without.border, [p + down, q + right]) : -1;
  if (!without || next < 0) return null;
  const { rest, border } = without;
  const ahead = next > indexOf(border, handle.point) ? border.slice(next) : border.slice(0, next + 1).reverse();
  const target = ahead.find(({ mark }) => mark === 0) ?? handle;
  return [rest.marked(target, handle.mark), target];
}
