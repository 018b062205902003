import "katex/dist/katex.css";
import type { Task, View } from "../src/protocol";
import { button, html, quiet } from "./dom";
import { onView, send } from "./host";
import { IdealPage } from "./ideal";
import { QuestionPage } from "./question";
import "./style.css";
import "./ideal.css";
import "./question.css";

interface Tool {
  task: Task;
  label: string;
  /** What it would do for this view. Without that, it is hidden. */
  purpose: (view: View) => string | false | undefined;
}

const TOOLS: Tool[] = [
  {
    task: "copy",
    label: "Copy",
    purpose: ({ question, ideal }) =>
      question
        ? `Copy the ${question.value === undefined && question.state ? "verdict and its reason" : "answer"} as text`
        : ideal && "Copy the reduced basis",
  },
  {
    task: "shorten",
    label: "Shorten",
    purpose: ({ question }) => question?.canShorten && "Look further for a short proof, and write it into the file",
  },
  {
    task: "export",
    label: "Export",
    purpose: ({ question, ideal }) => (question ?? ideal) && "Export to LaTeX, Coq or another system",
  },
  { task: "continue", label: "Continue", purpose: ({ question, ideal }) => (question ?? ideal)?.continuation },
  { task: "stop", label: "Stop", purpose: ({ question, ideal }) => (question ?? ideal)?.running && "Stop computing" },
];

const title = html("h1");
const tools = TOOLS.map((tool) => ({
  ...tool,
  element: button(tool.label, { hidden: "" }, () => {
    send({ type: "task", task: tool.task });
  }),
}));
const pin = button("Pin", { title: "Keep this view when the cursor moves" }, () => {
  send({ type: "pin" });
});
const hint = quiet("Put the cursor on an ideal or a question.");
const ideal = new IdealPage();
const question = new QuestionPage();

document.body.append(
  html(
    "header",
    { class: "bar" },
    title,
    html("div", { class: "buttons" }, ...tools.map(({ element }) => element), pin),
  ),
  html("main", { class: "fills" }, hint, ideal.element, question.element),
);

onView(({ view, pinned, revision, unfold }) => {
  title.textContent = view.question?.heading ?? view.ideal?.title ?? "ncideal";
  for (const { element, purpose } of tools) {
    const text = purpose(view);
    element.hidden = !text;
    element.title = typeof text === "string" ? text : "";
  }
  pin.textContent = pinned ? "Pinned" : "Pin";
  pin.setAttribute("aria-pressed", String(pinned));
  question.element.hidden = !view.question;
  ideal.element.hidden = !!view.question || !view.ideal;
  hint.hidden = !!view.question || !!view.ideal;
  if (view.question) question.show(view.question, view, revision, unfold === "cofactors");
  else if (view.ideal) ideal.show(view.ideal, view.entry, revision, unfold === "cofactors");
});
