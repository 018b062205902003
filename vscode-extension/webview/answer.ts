import type { AnswerView } from "../src/protocol";
import { button, formula, html, quiet } from "./dom";
import { send } from "./host";

function table(rows: string[][]): HTMLElement {
  const cell = (text: string, i: number, j: number) => html(i === 0 || j === 0 ? "th" : "td", {}, text);
  const body = rows.map((row, i) => html("tr", {}, ...row.map((text, j) => cell(text, i, j))));
  return html("div", { class: "numbers" }, html("table", {}, ...body));
}

/** A list or a table, a counterexample with its sides evaluated, or the witnesses of a proof. */
export function answer({ groups, copies }: AnswerView): HTMLElement[] {
  const buttons = copies.map((copy) =>
    button(`Copy as ${copy.language}`, {}, () => {
      send({ type: "copy", copy });
    }),
  );
  return [
    ...groups.flatMap(({ heading, formulas, table: rows, omitted }) => [
      html("h2", {}, heading),
      rows.length > 0 ? table(rows) : html("div", { class: "formulas" }, ...formulas.map(formula)),
      ...(omitted > 0 ? [quiet(`The last ${omitted.toLocaleString("en")} are not shown. Copy gives them all.`)] : []),
    ]),
    ...(buttons.length > 0 ? [html("p", { class: "buttons" }, ...buttons)] : []),
  ];
}
