// The keys that the library declares for each kind of input, and an input's text from values under them.

export interface Key {
  name: string;
  /** Its value is a matrix or a picture. */
  hasRows: boolean;
  repeats: boolean;
}

/** The build asks the library for them. */
declare const KINDS: Key[][];

/** The keys of these names, in the kind that has them all. */
export function declared(names: string[]): Key[] {
  for (const kind of KINDS) {
    const keys = names.flatMap((name) => kind.filter((key) => key.name === name));
    if (keys.length === names.length) return keys;
  }
  throw new Error(`no kind of input has the keys ${names.join(", ")}`);
}

export type Spelling = "flags" | "statements";

/** A statement has = after these. */
const ASSIGNED = ["lambda", "mu", "at", "v", "w"];

/** What parts a list such as `(4, 0) 3; (4, 2) 2`. A statement may hold several items, and a flag only one. */
const SEPARATORS: Record<Spelling, RegExp> = { statements: /;/, flags: /;|(?<=[)\]}]),?/ };

export function wordOf(name: string, spelling: Spelling): string {
  if (spelling === "flags") return `--${name}`;
  return ASSIGNED.includes(name) ? `${name} =` : name;
}

/** There is none for an empty value, and one for each item of a key that repeats. */
export function linesOf({ name, hasRows, repeats }: Key, value: string, spelling: Spelling): string[] {
  const word = wordOf(name, spelling);
  if (hasRows) return [word, value];
  const items = (repeats ? value.split(SEPARATORS[spelling]) : [value]).map((item) => item.trim());
  return items.filter((item) => item !== "").map((item) => `${word} ${item}`);
}
