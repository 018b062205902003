import "katex/dist/katex.css";
import type { ReductionView, View } from "../src/protocol";
import { answer } from "./answer";
import { formula, html, redrawn } from "./dom";
import { onView, send } from "./host";
import { IdealPage } from "./ideal";
import "./style.css";

function steps(view: ReductionView): HTMLElement[] {
  const items = view.steps.map(({ polynomial, rule }) =>
    html(
      "li",
      {},
      html("div", {}, formula(polynomial)),
      html("div", { class: "rule" }, html("span", { class: "quiet" }, "by "), formula(rule)),
    ),
  );
  return [
    html("ol", { class: "steps" }, ...items),
    ...(view.omitted > 0
      ? [html("p", { class: "quiet" }, `${view.omitted.toLocaleString("en")} more steps are not shown.`)]
      : []),
    ...(view.result === undefined
      ? []
      : [html("h2", {}, "Normal form"), html("p", { class: "result" }, formula(view.result))]),
  ];
}

const title = html("h1");
const summary = html("p", { class: "summary", role: "status" });
const pin = html("button", { title: "Keep this view when the cursor moves" });
const ideal = new IdealPage();
const reduction = html("div");
const drawReduction = redrawn(reduction, steps);
const evidence = html("div");
const drawAnswer = redrawn(evidence, answer);

pin.addEventListener("click", () => {
  send({ type: "pin" });
});
document.body.append(
  html("header", { class: "bar" }, title, pin),
  summary,
  html("main", {}, ideal.element, reduction, evidence),
);

onView(({ view: all, pinned, revision }) => {
  const view: View = all.answer ? { answer: all.answer } : all;
  title.textContent = view.answer?.title ?? view.ideal?.title ?? view.reduction?.title ?? "ncideal";
  summary.textContent =
    view.answer?.status ??
    view.ideal?.summary ??
    view.reduction?.status ??
    "Put the cursor on an ideal, a reduce or a claim.";
  pin.textContent = pinned ? "Pinned" : "Pin";
  pin.setAttribute("aria-pressed", String(pinned));
  ideal.element.hidden = !view.ideal;
  reduction.hidden = !view.reduction;
  evidence.hidden = !view.answer;
  if (view.answer) drawAnswer(view.answer);
  if (view.ideal) ideal.show(view.ideal, revision);
  if (view.reduction) drawReduction(view.reduction);
});
