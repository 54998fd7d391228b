// The menu of examples, in groups.

import example51 from "../../examples/example-5-1.ladder";
import example55 from "../../examples/example-5-5.ladder";
import pfaffian from "../../examples/pfaffian.ladder";
import symmetric from "../../examples/symmetric.ladder";
import zipFallsShort from "../../examples/zip-falls-short.ladder";
import { FORMS, FORM_NAMES, textOf } from "./forms";

export const FIRST = "lambda = 5 5 5 5 2 2\nmu = 2 1\nmark (4, 0) 3\nmark (4, 2) 2\nmark (6, 3) 2";

export const EXAMPLES: Record<string, Record<string, string>> = {
  "From C. Robichaux, “Castelnuovo–Mumford regularity for 321-avoiding Kazhdan–Lusztig varieties”": {
    "Robichaux, Example 1.2: a pair": "v = 4,11..14,1..3,5..10  w = 1,4,7,2,8,3,11,5,6,12,9,13,14,10",
    "Robichaux, Example 2.1: a pair": "46128935(10)7 412368597(10)",
    "Robichaux, Example 4.3: a pair": "7,11,12,1,13,14,2,3,15,4,5,16,6,8,9,10 1,2,7,8,3,11,4,12,5,6,13,14,9,10,15,16",
    "Robichaux, Example 4.17: a pair": "5,10,11,12,1,13,2,3,14,4,6,7,8,9 1,2,5,6,10,3,4,11,7,13,8,9,12,14",
    "Robichaux, Example 5.1: a ladder": example51,
    "Robichaux, Example 5.5: a ladder": example55,
  },
  Others: {
    "A ladder on which zip falls short": zipFallsShort,
    "A generic matrix": "matrix 4 x 6\nminors 3",
    "A 60 × 60 ladder": "lambda = 60^45 45^15\nmu = 15^15\nminors 21",
    "A symmetric ladder": symmetric,
    "A Pfaffian ladder": pfaffian,
    "A Schubert variety": "--schubert-variety 34512",
    "A point whose h has a negative coefficient": "--schubert-variety 869472513 --at 428163957",
    "The Plücker ring of G(3, 6)": "grassmannian 3 6",
    "A point of a Richardson variety": "grassmannian 3 7\nlambda = 4 3 1\nmu = 1\nat = 2 1",
    "A matrix Schubert variety": "--matrix-schubert 1432",
    "An alternating sign matrix": "--asm\n0  0  1  0\n1  0 -1  1\n0  1  0  0\n0  0  1  0",
  },
  "Other Lie types": {
    "Singular, but rationally smooth, in C2": "--type C2 --schubert-variety s1s2s1",
    "A Schubert variety in G2": "--type G2 --schubert-variety s1s2s1s2",
    "A point of a shifted shape in LG(4,8)": "--space LG(4,8) --lambda 4,2,1 --at 1",
    "The spinor variety OG(5,10)": "--space OG(5,10)",
    "The Freudenthal variety E7/P7": "--space E7/P7",
  },
};

/** Whether the page itself offers this text. */
export function isExample(text: string): boolean {
  const ofForms = FORM_NAMES.map((form) => textOf({ form, values: FORMS[form].example }));
  const ofTheMenu = Object.values(EXAMPLES).flatMap((group) => Object.values(group).map((one) => one.trim()));
  return [FIRST, ...ofForms, ...ofTheMenu].includes(text);
}
