// The buttons of the kinds, the menu of a kind's forms, and the fields of one form.

import { button, element, html } from "./dom";
import { FORMS } from "./forms";
import type { Field, Filled, FormName } from "./forms";

const NAMES = Object.keys(FORMS) as FormName[];

function formsOf(kind: string): FormName[] {
  return NAMES.filter((name) => FORMS[name].kind === kind);
}

export class Fields {
  private form: FormName | null = null;
  private readonly set = element("fields") as HTMLFieldSetElement;
  private readonly menu = element("form") as HTMLSelectElement;

  /** `onChoice` gets the forms of the chosen kind, or the one chosen form. */
  constructor(onEdit: (filled: Filled, event: Event) => void, onChoice: (forms: FormName[]) => void) {
    for (const kind of new Set(NAMES.map((name) => FORMS[name].kind))) {
      element("kinds").append(button({ "aria-pressed": "false" }, kind, () => onChoice(formsOf(kind))));
    }
    this.menu.onchange = (): void => {
      onChoice([this.menu.value as FormName]);
    };
    this.set.oninput = (event): void => {
      const values = Object.fromEntries(this.inputs().map((input) => [input.name, input.value]));
      // On a phone, an error stands right under the field that was edited.
      for (const field of this.set.children) field.classList.toggle("edited", field.contains(event.target as Node));
      if (this.form) onEdit({ form: this.form, values }, event);
    };
  }

  show({ form, values }: Filled): void {
    if (form !== this.form) this.build(form);
    for (const input of this.inputs()) {
      const value = values[input.name] ?? "";
      // Even the same value would send the caret to the end.
      if (input.value !== value) input.value = value;
    }
    this.set.disabled = false;
  }

  /** While they do not say what the text says, an edit in them would destroy it. */
  disable(form: FormName): void {
    if (form !== this.form) this.build(form);
    this.set.disabled = true;
  }

  private inputs(): HTMLInputElement[] {
    return [...this.set.querySelectorAll<HTMLInputElement>("input, textarea")];
  }

  private build(form: FormName): void {
    const { kind, fields } = FORMS[form];
    this.form = form;
    for (const one of element("kinds").children) one.setAttribute("aria-pressed", String(one.textContent === kind));
    const siblings = formsOf(kind);
    this.menu.replaceChildren(...siblings.map((name) => new Option(FORMS[name].title, name, false, name === form)));
    this.menu.disabled = siblings.length === 1;
    this.set.replaceChildren(...fields.map(nodeOf));
  }
}

function nodeOf({ name, label, convention, isOptional, isMatrix }: Field): HTMLElement {
  const id = `field-${name}`;
  const input = html(isMatrix ? "textarea" : "input", {
    id,
    name,
    placeholder: isOptional ? "optional" : "",
    "aria-describedby": `${id}-convention`,
    spellcheck: "false",
    autocapitalize: "off",
    autocomplete: "off",
    ...(isMatrix ? { rows: 7, wrap: "off" } : {}),
  });
  const help = html("p", { id: `${id}-convention`, class: "convention" }, convention);
  return html("div", { class: "field" }, html("label", { for: id }, label), input, help);
}
