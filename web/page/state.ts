// What the user has entered, and its spelling in an address.

import type { Values } from "./catalogue";
import { FIRST, isExample } from "./examples";
import { FORMS, textOf } from "./forms";
import type { Filled, FormName } from "./forms";

export interface State {
  text: string;
  /** The form that stands beside the text, whether or not it can say the same. */
  form: FormName;
  /** The fields that say the same, once they are known. */
  values: Values | null;
  /** Whether the text leads to this form by itself. That is unknown until it has been read. */
  isEvident?: boolean;
  /** An example is nobody's work, so it need not be kept. */
  isExample?: boolean;
}

const OF_A_FIELD = "form.";

export function written(filled: Filled): State {
  return { ...filled, text: textOf(filled) };
}

export function exampleOf(form: FormName): State {
  return { ...written({ form, values: FORMS[form].example }), isExample: true };
}

export function parametersOf({ text, form, values, isEvident }: State): URLSearchParams {
  const parameters = new URLSearchParams({ input: text });
  if (isEvident) return parameters;
  const fields = Object.entries(values ?? {}).filter(([, value]) => value !== "");
  parameters.set("form", form);
  for (const [name, value] of fields) parameters.set(OF_A_FIELD + name, value);
  return parameters;
}

/** The text decides. Fields that would write another one are dropped. `beside` is for an address without a form. */
export function stateOf(parameters: URLSearchParams, beside: FormName = "ladder"): State {
  const text = parameters.get("input") ?? FIRST;
  const named = parameters.get("form") ?? "";
  const form = Object.hasOwn(FORMS, named) ? (named as FormName) : beside;
  const values = Object.fromEntries(
    FORMS[form].fields.map(({ name }) => [name, parameters.get(OF_A_FIELD + name) ?? ""]),
  );
  return { text, form, values: textOf({ form, values }) === text ? values : null, isExample: isExample(text) };
}
