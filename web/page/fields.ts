// The buttons of the kinds, the menu of a kind's forms, and the fields of one form.

import type { Field } from "./catalogue";
import { button, element, html } from "./dom";
import { FORMS, FORM_NAMES, keysOf } from "./forms";
import type { Filled, FormName } from "./forms";

function formsOf(kind: string): FormName[] {
  return FORM_NAMES.filter((name) => FORMS[name].kind === kind);
}

export class Fields {
  private form: FormName | null = null;
  private readonly set = element("fields") as HTMLFieldSetElement;
  private readonly menu = element("form") as HTMLSelectElement;

  /** `onChoice` gets the forms of the chosen kind, or the one chosen form. */
  constructor(onEdit: (filled: Filled, event: Event) => void, onChoice: (forms: FormName[]) => void) {
    for (const kind of new Set(FORM_NAMES.map((name) => FORMS[name].kind))) {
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
    this.set.classList.toggle("long", fields.length > 4);
    const matrices = keysOf(FORMS[form]).filter((key) => key.hasRows);
    this.set.replaceChildren(
      ...fields.map((field) =>
        nodeOf(
          field,
          matrices.some((key) => key.name === field.name),
        ),
      ),
    );
  }
}

/** A menu that writes into a field. */
function menuOf(input: HTMLInputElement, label: string, choices: string[]): HTMLElement {
  const options = choices.map((choice) => new Option(choice));
  const menu = html(
    "select",
    { "aria-label": `Choose a ${label}` },
    new Option("choose…", ""),
    ...options,
  ) as HTMLSelectElement;
  menu.oninput = (): void => {
    input.value = menu.value || input.value;
  };
  // Until then it keeps its place, so that the arrow keys can walk through it.
  menu.onblur = (): void => {
    menu.selectedIndex = 0;
  };
  return menu;
}

function nodeOf({ name, label, convention, isOptional, choices }: Field, isMatrix: boolean): HTMLElement {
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
  const control = choices
    ? html("div", { class: "row" }, input, menuOf(input as HTMLInputElement, label, choices))
    : input;
  return html("div", { class: "field" }, html("label", { for: id }, label), control, help);
}
