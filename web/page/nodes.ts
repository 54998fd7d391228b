// The diagram beside the fields. It follows the type or the space in them, even while the rest has a mistake.

import type { Values } from "./catalogue";
import { element } from "./dom";
import { dynkin } from "./dynkin";
import { FORMS, textOf } from "./forms";
import type { Filled, FormName } from "./forms";
import { Lane, Stopped } from "./lane";
import type { Diagram } from "./protocol";
import { nameOf } from "./shifted";

/** The name of the space of a weight of zeros and ones, and if it has shapes, the one that draws them. */
function spaceOf(type: string, weight: number[]): string {
  const nodes = weight.flatMap((entry, index) => (entry > 0 ? [index + 1] : []));
  const n = weight.length;
  if (nodes.length === 1 && type === `A${n}`) return `G(${nodes[0]},${n + 1})`;
  if (nodes[0] === n && type === `C${n}`) return nameOf({ family: "LG", n });
  if (nodes[0] === n && type === `D${n}`) return nameOf({ family: "OG", n });
  return `${type}/P${nodes.join()}`;
}

function hasField(form: FormName, key: string): boolean {
  return FORMS[form].fields.some(({ name }) => name === key);
}

export class Nodes {
  private readonly lane = new Lane();
  private readonly holder = element("diagram");
  private readonly drawing = element("nodes");
  /** What the fields hold, while they say what the text says. */
  private filled: Filled | null = null;
  /** The form and the text that the drawing is for. */
  private shown = "";
  /** The diagram of that text, once it has come. */
  private diagram: Diagram | null = null;

  constructor(private readonly onEdit: (filled: Filled) => void) {}

  /** Without values, it is disabled. */
  show(form: FormName, values: Values | null): void {
    this.filled = values && { form, values };
    this.holder.hidden = !FORMS[form].hasDiagram;
    this.holder.toggleAttribute("inert", !values);
    if (!values || this.holder.hidden) return;
    const { type = "", weight = "", space = "" } = values;
    const texts = [weight, ""].map((weight) => textOf({ form, values: { type, weight, space } }));
    const wanted = `${form} ${texts[0]}`;
    if (wanted === this.shown) return;
    this.shown = wanted;
    this.diagram = null;
    this.find(texts).then(
      (diagram) => this.draw(diagram, form),
      (error: unknown) => {
        // A newer question has stopped it, or else the next call asks again.
        if (error instanceof Stopped && this.shown !== wanted) return;
        this.shown = "";
        this.draw(null, form);
      },
    );
  }

  /** That of the first text that has one. */
  private async find(texts: string[]): Promise<Diagram | null> {
    for (const input of texts) {
      const diagram = JSON.parse(await this.lane.ask({ input, request: { command: "diagram" } })) as Diagram | null;
      if (diagram) return diagram;
    }
    return null;
  }

  private draw(diagram: Diagram | null, form: FormName): void {
    const focus = [...this.drawing.querySelectorAll("g")].findIndex((node) => node === document.activeElement);
    const isClickable = hasField(form, "weight") || hasField(form, "space");
    this.diagram = diagram;
    this.drawing.replaceChildren(
      ...(diagram ? [dynkin(diagram, isClickable ? (index): void => this.toggle(index) : null)] : []),
    );
    this.drawing.querySelectorAll("g")[focus]?.focus({ preventScroll: true });
    element("nodes-caption").textContent = diagram ? `${diagram.name}, on Bourbaki's nodes` : "";
  }

  /** The last node of a weight stays, since zero embeds nothing. */
  private toggle(index: number): void {
    const { diagram, filled } = this;
    if (!diagram || !filled) return;
    const weight = diagram.cartan.map((_, node) => diagram.weight?.[node] ?? 0);
    weight[index] = weight[index] ? 0 : 1;
    if (!weight.some(Boolean)) return;
    const { form, values } = filled;
    const change: Values = hasField(form, "space")
      ? { space: spaceOf(diagram.name, weight) }
      : { weight: weight.join() };
    this.onEdit({ form, values: { ...values, ...change } });
    // A second click need not wait for the drawing.
    this.diagram = { ...diagram, weight };
  }
}
