// Elements are built from nodes and strings, and never from markup, so all text stays text.

type Attributes = Record<string, string | number>;
type Child = Node | string;

function made(space: string, tag: string, attributes: Attributes, children: Child[]): Element {
  const node = document.createElementNS(space, tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, String(value));
  node.append(...children);
  return node;
}

export function html(tag: string, attributes: Attributes, ...children: Child[]): HTMLElement {
  return made("http://www.w3.org/1999/xhtml", tag, attributes, children) as HTMLElement;
}

export function svg(tag: string, attributes: Attributes, ...children: Child[]): SVGElement {
  return made("http://www.w3.org/2000/svg", tag, attributes, children) as SVGElement;
}

export function button(attributes: Attributes, label: string, onClick: () => void): HTMLElement {
  const node = html("button", { type: "button", ...attributes }, label);
  node.onclick = onClick;
  return node;
}

export function element(id: string): HTMLElement {
  const found = document.getElementById(id);
  if (!found) throw new Error(`the page has no #${id}`);
  return found;
}

export function save(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  html("a", { href, download: name }).click();
  setTimeout(() => {
    URL.revokeObjectURL(href);
  }, 60_000);
}
