import katex from "katex";

type Attributes = Record<string, string | number>;

function fill<E extends Element>(node: E, attributes: Attributes, children: (Node | string)[]): E {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, String(value));
  // Strings become text nodes, so nothing from a file is ever read as markup.
  node.append(...children);
  return node;
}

export function html<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  attributes: Attributes = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[K] {
  return fill(document.createElement(tag), attributes, children);
}

export function svg(tag: string, attributes: Attributes = {}, ...children: (Node | string)[]): SVGElement {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

export function formula(tex: string): HTMLElement {
  const span = html("span");
  katex.render(tex, span, { throwOnError: false, trust: false, strict: "ignore" });
  return span;
}

/** Redraws only when the data differs, so that focus and scrolling survive the refreshes of a running computation. */
export function redrawn<T>(container: HTMLElement, draw: (data: T) => (Node | string)[]): (data: T) => void {
  let shown: string | undefined;
  return (data) => {
    const key = JSON.stringify(data);
    if (key !== shown) container.replaceChildren(...draw(data));
    shown = key;
  };
}
