import type { AnswerView } from "../src/protocol";
import { button, formula, html } from "./dom";
import { send } from "./host";

/** A counterexample with its sides evaluated, or the witnesses of a proof. */
export function answer({ groups, copies }: AnswerView): HTMLElement[] {
  const buttons = copies.map((copy) =>
    button(`Copy as ${copy.language}`, {}, () => {
      send({ type: "copy", copy });
    }),
  );
  return [
    ...groups.flatMap(({ heading, formulas }) => [
      html("h2", {}, heading),
      html("div", { class: "formulas" }, ...formulas.map(formula)),
    ]),
    ...(buttons.length > 0 ? [html("p", { class: "buttons" }, ...buttons)] : []),
  ];
}
