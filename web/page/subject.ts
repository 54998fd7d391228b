// The words that say whose numbers are shown, so that no answer is taken for another's.

import type { Description, Problem } from "./protocol";

const OF_RANKS = "The ring of all matrices that meet these bounds on the ranks of their upper left corners.";

const OF_A_CHART = "The variety λ/μ in the affine chart around the point, which is its own tangent cone.";

const SUBJECTS: Record<Problem["type"], string> = {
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

export function subjectOf({ problem }: Description): string {
  return problem.type === "grassmannian" && problem.at ? OF_A_CHART : SUBJECTS[problem.type];
}

/** The heading of the numbers. */
export function titleOf({ problem, isGraded }: Description): string {
  if (problem.type === "grassmannian") return problem.at ? "The affine chart at the point" : "The Plücker ring";
  return isGraded ? "The ring" : "The tangent cone at the point";
}
