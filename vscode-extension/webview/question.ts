import type { QuestionView, ReductionView, View } from "../src/protocol";
import { answer } from "./answer";
import { counted, folded, formula, html, prose, quiet, redrawn } from "./dom";
import { ProofPage } from "./proof";

const WITNESSED = "With the witnesses put in, what has to be shown is multiplied out first. ";
const MARKS = { proved: "✓", refuted: "✗", undecided: "?", running: "…" };

type Verdict = Pick<QuestionView, "statement" | "verdict" | "state" | "value" | "grounds" | "conditions">;

function verdict({ statement, verdict, state, value, grounds, conditions }: Verdict): HTMLElement[] {
  const shown = [statement ?? "", value === undefined ? "" : `= ${value}`].join(" ").trim();
  const word = html("b", { class: state ?? "" }, `${state ? MARKS[state] : ""} ${verdict}.`.trim());
  return [
    ...(shown ? [html("p", { class: "statement math" }, formula(shown))] : []),
    html("p", { role: "status" }, word, " ", ...prose(grounds)),
    ...conditions.map((condition) => html("p", { class: "condition" }, ...prose(condition))),
  ];
}

/** The style sheet shows the sentence on stars only beside a step that has one. */
function legend({ answer }: View): HTMLElement {
  return html(
    "p",
    { class: "quiet" },
    answer?.groups.some(({ heading }) => heading === "Witnesses") ? WITNESSED : "",
    "Each step replaces what is underlined.",
    html("span", { class: "on-stars" }, " A star cites an adjoint."),
  );
}

function reduction({ steps, omitted, result }: ReductionView): HTMLElement[] {
  if (steps.length === 0) return [];
  const items = steps.map(({ polynomial, rule }) =>
    html(
      "li",
      {},
      html("div", { class: "math" }, formula(polynomial)),
      html("div", { class: "rule math" }, html("span", { class: "quiet" }, "by "), formula(rule)),
    ),
  );
  return [
    html("h2", {}, `Reduction by the basis, in ${counted(steps.length + omitted, "step")}`),
    html("ol", { class: "steps" }, ...items),
    ...(omitted > 0 ? [quiet(`The last ${omitted.toLocaleString("en")} are not shown.`)] : []),
    ...(result === undefined ? [quiet("It is too long to show to its end.")] : []),
  ];
}

/** A question: the answer and its conditions, and then the reason. */
export class QuestionPage {
  private readonly top = html("section");
  private readonly evidence = html("section");
  private readonly proofs = html("section");
  private readonly steps = html("section");
  readonly element = html("div", { class: "scrolls" }, this.top, this.evidence, this.proofs, this.steps);

  private readonly drawTop = redrawn(this.top, verdict);
  private readonly drawEvidence = redrawn(this.evidence, (view: View["answer"] | null) => (view ? answer(view) : []));
  private readonly drawSteps = redrawn(this.steps, (view: ReductionView | null) => (view ? reduction(view) : []));
  private subject = "";
  private proof = "";
  private drawn = "";
  private unfolded = false;
  /** For each part that is open, its open lemmas. They stay so while the file is edited. */
  private opened = new Map<number, Set<number>>();

  show(question: QuestionView, view: View, revision: string, unfold: boolean): void {
    const { heading, statement, verdict, state, value, grounds, conditions } = question;
    const subject = `${heading} ${statement ?? ""}`;
    if (subject !== this.subject) {
      this.element.scrollTop = 0;
      this.proofs.replaceChildren();
      this.opened = new Map();
      this.unfolded = false;
    }
    // A shorter proof has other lemmas.
    if (question.revision !== this.proof) for (const lemmas of this.opened.values()) lemmas.clear();
    this.subject = subject;
    this.proof = question.revision;
    this.unfolded ||= unfold;
    this.drawTop({ statement, verdict, state, value, grounds, conditions });
    this.drawEvidence(view.answer ?? null);
    const explained = question.proofs.length > 0 || view.answer !== undefined || question.parts.length > 0;
    this.drawSteps(explained ? null : (view.reduction ?? null));
    const key = JSON.stringify([subject, revision, question.revision, question.parts]);
    if (key !== this.drawn || unfold) void this.drawProofs(question, legend(view), key, unfold);
  }

  /** The old proof stays until the new one has come, so that nothing flickers. */
  private async drawProofs(
    { parts, proofs, heading }: QuestionView,
    note: HTMLElement,
    key: string,
    unfold: boolean,
  ): Promise<void> {
    this.drawn = key;
    const nodes =
      parts.length > 0
        ? heading.startsWith("reduce")
          ? []
          : [
              html("h2", {}, counted(parts.length, "part")),
              ...(proofs.length > 0 ? [note] : []),
              ...parts.map((part, i) => this.part(part, i, proofs)),
            ]
        : proofs.length > 0
          ? [html("h2", {}, "Proof"), note, ...(await this.load(0))]
          : [];
    if (key !== this.drawn) return;
    this.proofs.replaceChildren(...nodes);
    if (unfold) this.proofs.querySelector(".cofactors")?.scrollIntoView();
  }

  private part({ statement, place, verdict }: QuestionView["parts"][number], index: number, proofs: number[]): Node {
    const title = [formula(statement), " ", html("span", { class: "quiet" }, ...prose(place))];
    if (!proofs.includes(index)) return html("p", { class: "part" }, ...title, html("i", {}, ` ${verdict}`));
    const details = folded(title, () => this.load(index));
    details.open = this.opened.has(index) || (this.opened.size === 0 && index === proofs[0]);
    details.addEventListener("toggle", () => {
      if (!details.open) this.opened.delete(index);
    });
    return details;
  }

  private async load(part: number): Promise<Node[]> {
    const lemmas = this.opened.get(part) ?? new Set<number>();
    this.opened.set(part, lemmas);
    return new ProofPage(part, lemmas).load(this.unfolded);
  }
}
