// The words that say whose numbers are shown, so that no answer is taken for another's.

import type { Description, Lie, Problem } from "./protocol";
import { nameOf } from "./shifted";

const OF_RANKS = "The ring of all matrices that meet these bounds on the ranks of their upper left corners.";

const OF_A_CHART = "The variety λ/μ in the affine chart around the point, which is its own tangent cone.";

const SUBJECTS: Partial<Record<Problem["type"], string>> = {
  ladder: "The variables of this shape, modulo the minors that lie wholly inside it.",
  symmetric: "The variables of this symmetric shape, modulo the minors that lie wholly inside it.",
  skew: "The variables of a skew-symmetric matrix, modulo these Pfaffians.",
  schubert:
    "The Schubert variety of W near the point U. The figure, the terms and the exported ideal are those of its slice through U, which has ℓ(U) variables fewer.",
  grassmannian:
    "The Plücker ring of λ/μ. Its dimension is one more than the variety's, and its multiplicity is the degree.",
  matrixSchubert: "The matrix Schubert variety of U, which has the codimension ℓ(U).",
  pair: "The Kazhdan–Lusztig variety of v ≥ w, which has ℓ(v) variables and the codimension ℓ(w).",
  conditions: OF_RANKS,
  asm: "Read as an alternating sign matrix, whose corner sums bound the ranks of the upper left corners.",
  ranks: OF_RANKS,
};

export function hasOpposite({ entries }: Lie): boolean {
  return "opposite" in entries || "mu" in entries;
}

function varietyOf(lie: Lie): string {
  const { entries, partitions } = lie;
  const hasTop = "schubert-variety" in entries || "lambda" in entries;
  if (partitions && (hasTop || hasOpposite(lie))) return "the variety λ/μ in ";
  if (hasOpposite(lie))
    return hasTop ? "the Richardson variety of X ≤ W in " : "the opposite Schubert variety of X in ";
  return hasTop ? "the Schubert variety of W in " : "";
}

function ofLie(lie: Lie, { problem, isProjective }: Description): string {
  const { type, weight, v } = lie.entries;
  if (v)
    return `Type ${type}: the Kazhdan–Lusztig variety of v ≥ w, which has ℓ(v) variables and the codimension ℓ(w).`;
  const [start, space] = weight ? [`Type ${type}, weight ${weight}:`, "G/P"] : [`Type ${type}:`, "G/B"];
  const variety = varietyOf(lie) + (problem.type === "shifted" ? nameOf(problem) : space);
  return isProjective
    ? `${start} the coordinate ring of ${variety}. Its dimension is one more than the variety's, and its multiplicity is the degree.`
    : `${start} ${variety}, near the point. The terms and the exported ideal are those of a slice, which may have fewer variables.`;
}

export function subjectOf(about: Description): string {
  const { problem, lie } = about;
  if (lie) return ofLie(lie, about);
  return problem.type === "grassmannian" && problem.at ? OF_A_CHART : (SUBJECTS[problem.type] ?? "");
}

/** The heading of the numbers. */
export function titleOf({ problem, isGraded, isProjective, lie }: Description): string {
  if (problem.type === "grassmannian") return problem.at ? "The affine chart at the point" : "The Plücker ring";
  if (isProjective) return "The homogeneous coordinate ring";
  if (!isGraded) return "The tangent cone at the point";
  return lie && !lie.entries.v ? "The ring at the point" : "The ring";
}
