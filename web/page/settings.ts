// What the user has chosen beside the input: each control with `data-setting`, and which parts are unfolded.
// The address holds just these choices. All else is as the input suggests.

type Control = HTMLInputElement | HTMLSelectElement | HTMLDetailsElement;

const controls = new Map(
  Array.from(document.querySelectorAll<Control>("[data-setting]"), (control) => [
    control.dataset.setting ?? "",
    control,
  ]),
);

const chosen = new Map<string, string>();

/** For each setting, what stands until the user chooses. */
const usual = new Map(Array.from(controls, ([name, control]) => [name, valueOf(control)]));

function valueOf(control: Control): string {
  if (control instanceof HTMLDetailsElement) return control.open ? "yes" : "";
  if (control instanceof HTMLInputElement && control.type === "checkbox") return control.checked ? "yes" : "";
  return control.value;
}

/** A choice that a menu does not have waits for an input that has it. */
export function setting(name: string): string {
  const control = controls.get(name);
  const value = chosen.get(name);
  const isOffered = !(control instanceof HTMLSelectElement) || [...control.options].some((one) => one.value === value);
  return (isOffered ? value : undefined) ?? usual.get(name) ?? "";
}

function show(name: string): void {
  const control = controls.get(name);
  const value = setting(name);
  if (!control || valueOf(control) === value) return;
  if (control instanceof HTMLDetailsElement) control.open = value === "yes";
  else if (control instanceof HTMLInputElement && control.type === "checkbox") control.checked = value === "yes";
  else control.value = value;
}

/** With `undefined`, the choice is taken back. */
export function choose(name: string, value: string | undefined): void {
  if (value === undefined) chosen.delete(name);
  else chosen.set(name, value);
  show(name);
}

export function isChosen(name: string): boolean {
  return chosen.has(name);
}

/** Whether that is another value than before. */
export function suggest(name: string, value: string): boolean {
  const isNew = usual.get(name) !== value;
  usual.set(name, value);
  show(name);
  return isNew;
}

export function readSettings(parameters: URLSearchParams): void {
  for (const name of controls.keys()) choose(name, parameters.get(name) ?? undefined);
}

export function writeSettings(parameters: URLSearchParams): void {
  for (const [name, value] of chosen) parameters.set(name, value);
}

/** `onChoice` hears only of the user's own changes. */
export function watchSettings(onChoice: (name: string) => void): void {
  for (const [name, control] of controls) {
    control.addEventListener(control instanceof HTMLDetailsElement ? "toggle" : "input", () => {
      if (control instanceof HTMLDetailsElement && valueOf(control) === setting(name)) return;
      chosen.set(name, valueOf(control));
      onChoice(name);
    });
  }
}
