// A form writes the text from its fields, as the keys of its kind demand.

import { CATALOGUE } from "./catalogue";
import type { Field, Form, Values } from "./catalogue";
import { declared, linesOf, wordOf } from "./keys";
import type { Key } from "./keys";

export type FormName = keyof typeof CATALOGUE;

export const FORMS: Record<FormName, Form> = CATALOGUE;

export const FORM_NAMES = Object.keys(FORMS) as FormName[];

/** A form with what its fields hold. */
export interface Filled {
  form: FormName;
  values: Values;
}

/** Those that have a value, in the order of the text. */
export function keysOf({ switches = [], sides, fields }: Form): Key[] {
  const names = fields.map(({ name }) => (sides?.includes(name) ? "matrix" : name));
  return declared([...switches, ...new Set(names)]).slice(switches.length);
}

function valueOf({ sides, fields }: Form, values: Values, name: string): string {
  if (sides && name === "matrix") {
    const lengths = sides.map((side) => values[side]?.trim() ?? "");
    return lengths.some(Boolean) ? lengths.join(" x ") : "";
  }
  const value = values[name] ?? "";
  return fields.some((field) => field.name === name && field.choices) ? value.replace(/\s/g, "") : value;
}

export function textOf({ form: name, values }: Filled): string {
  const form = FORMS[name];
  const { switches = [], spelling } = form;
  const lines = keysOf(form).flatMap((key) => linesOf(key, valueOf(form, values, key.name), spelling));
  return [...switches.map((key) => wordOf(key, spelling)), ...lines].join("\n");
}

/** The labels of the fields that must not stay empty, and are. */
export function missing({ form, values }: Filled): string[] {
  const isMissing = ({ name, isOptional }: Field): boolean => !isOptional && !values[name]?.trim();
  return FORMS[form].fields.filter(isMissing).map((field) => field.label);
}

/** The first form with a diagram that these entries fill, with none left over. */
export function formFor(values: Values): Filled | null {
  const fits = (form: FormName): boolean => {
    const { fields, hasDiagram = false } = FORMS[form];
    const hasAField = (key: string): boolean => fields.some(({ name }) => name === key);
    return hasDiagram && Object.keys(values).every(hasAField) && missing({ form, values }).length === 0;
  };
  const form = FORM_NAMES.find(fits);
  return form ? { form, values } : null;
}
