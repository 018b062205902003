import type { AnswerView, Copy } from "../src/protocol";
import { formula, html } from "./dom";
import { send } from "./host";

function copyButton(copy: Copy): HTMLElement {
  const button = html("button", {}, `Copy as ${copy.language}`);
  button.addEventListener("click", () => {
    send({ type: "copy", copy });
  });
  return button;
}

/** A counterexample with its sides evaluated, or the witnesses and rules of a proof. */
export function answer({ groups, copies }: AnswerView): HTMLElement[] {
  return [
    ...groups.flatMap(({ heading, formulas }) => [
      html("h2", {}, heading),
      html("div", { class: "formulas" }, ...formulas.map(formula)),
    ]),
    ...(copies.length > 0 ? [html("p", { class: "copies" }, ...copies.map(copyButton))] : []),
  ];
}
