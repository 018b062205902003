import katex from "katex";
import type { Cofactors, Prose } from "../src/protocol";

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
  // A fraction in a line of text would be too small to read.
  const macros = { "\\frac": "\\dfrac" };
  katex.render(tex, span, { throwOnError: false, trust: false, strict: "ignore", macros, maxExpand: Infinity });
  return span;
}

export function prose({ pieces }: Prose): (Node | string)[] {
  return pieces.map(({ text, tex, code }) =>
    tex === undefined ? (code === undefined ? (text ?? "") : html("code", {}, code)) : formula(tex),
  );
}

export function quiet(text: string): HTMLElement {
  return html("p", { class: "quiet" }, text);
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

export function button(label: string, attributes: Attributes, press: () => void): HTMLButtonElement {
  const element = html("button", attributes, label);
  element.addEventListener("click", press);
  return element;
}

export const NO_ANSWER = "The server gave no answer.";

export function cofactors(found: Cofactors | undefined): HTMLElement[] {
  return [
    ...(found?.tex === undefined
      ? [html("div", {}, found?.text ?? NO_ANSWER)]
      : found.lines.map((line) => html("div", { class: "math" }, formula(line)))),
    ...(found?.note ? [quiet(found.note)] : []),
  ];
}

/** A section that opens on a click, and only then asks for what it holds. */
export function folded(summary: (Node | string)[], content: () => Promise<Node[]>): HTMLDetailsElement {
  const body = html("div", { class: "body" });
  const details = html("details", {}, html("summary", {}, ...summary), body);
  details.addEventListener("toggle", () => {
    if (!details.open || body.hasChildNodes()) return;
    body.append(quiet("…"));
    void content().then((nodes) => {
      body.replaceChildren(...nodes);
    });
  });
  return details;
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
