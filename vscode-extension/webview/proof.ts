import type { Chain, Citation, Passage } from "../src/protocol";
import { button, cofactors, counted, folded, formula, html, NO_ANSWER, quiet } from "./dom";
import { query } from "./host";

/** The proof of one equation: what it uses, its calculation, and its lemmas, each of which opens on a click. */
export class ProofPage {
  private readonly lemmas = new Map<number, HTMLDetailsElement>();
  private readonly list = html("div", { class: "lemmas" });

  /** The set holds the lemmas that are open, and outlasts the page. */
  constructor(
    private readonly part: number,
    private readonly opened: Set<number>,
  ) {}

  async load(unfolded: boolean): Promise<Node[]> {
    const proof = await query("proof", { part: this.part, lemma: 0 });
    if (!proof || proof.note) return [quiet(proof?.note ?? NO_ANSWER)];
    proof.lemmas.forEach(({ number, statement }) => this.lemma(number, statement));
    const certificate = folded(["Cofactors"], async () => cofactors(await query("certificate", { part: this.part })));
    certificate.className = "cofactors";
    certificate.open = unfolded;
    const several = proof.passages.length > 1;
    const used = proof.assumptions.flatMap(({ label = "", equation }) => [
      html("dt", {}, formula(label)),
      html("dd", { class: "math" }, formula(equation)),
    ]);
    return [
      ...proof.passages.flatMap((passage) => [
        ...(several ? [html("p", { class: "math" }, formula(passage.statement), ":")] : []),
        ...this.passage(passage),
      ]),
      ...(proof.count > 0 ? [html("h3", {}, counted(proof.count, "lemma")), this.list] : []),
      ...(used.length > 0 ? [html("h3", {}, "Assumptions used"), html("dl", { class: "assumptions" }, ...used)] : []),
      ...(proof.hasCofactors ? [certificate] : []),
    ];
  }

  private passage({ chains, rule }: Passage): HTMLElement[] {
    const sentence = rule.map((piece, i) => (i % 2 === 0 ? piece : formula(piece)));
    return [...chains.flatMap((chain) => this.chain(chain)), ...(rule.length > 0 ? [html("p", {}, ...sentence)] : [])];
  }

  private chain({ first, steps, omitted }: Chain): HTMLElement[] {
    const row = (sign: string, line: string, reason: (Node | string)[]) =>
      html(
        "li",
        {},
        html("span", {}, ...(sign ? [formula(sign)] : [])),
        html("span", { class: "math" }, formula(line)),
        html("span", { class: "reason quiet" }, ...reason),
      );
    return [
      html(
        "ol",
        { class: "chain" },
        row("", first, []),
        ...steps.map(({ line, by }) => row("=", line, by ? ["by ", this.citation(by)] : [])),
      ),
      ...(omitted > 0 ? [quiet(`And ${counted(omitted, "more step")}. Copy and Export give all of them.`)] : []),
    ];
  }

  /** Pointing at it shows the equation. */
  private citation({ label, lemma, adjoint, equation }: Citation): HTMLElement {
    const tip = html("span", { class: "tip", role: "tooltip" });
    if (label === undefined && !adjoint) this.lemma(lemma, equation);
    const name =
      label === undefined
        ? button(`Lemma ${String(lemma)}${adjoint ? "*" : ""}`, { class: "link" }, () => void this.reveal(lemma))
        : html("span", { tabindex: 0 }, formula(label));
    const starred = adjoint || label?.endsWith("^{*}");
    const cited = html("span", { class: starred ? "cited starred" : "cited" }, name, tip);
    for (const event of ["mouseenter", "focusin"])
      cited.addEventListener(event, () => {
        tip.replaceChildren(...(starred ? ["the adjoint: "] : []), formula(equation));
      });
    return cited;
  }

  private async reveal(number: number): Promise<void> {
    const statement = this.lemmas.has(number)
      ? ""
      : (await query("proof", { part: this.part, lemma: number }))?.passages[0]?.statement;
    if (statement === undefined) return;
    const lemma = this.lemma(number, statement);
    lemma.open = true;
    lemma.querySelector("summary")?.focus({ preventScroll: true });
    lemma.scrollIntoView({ block: "nearest" });
    // Its calculation may come only in a moment, and then needs room below the heading.
    const growth = new ResizeObserver(() => {
      lemma.scrollIntoView({ block: "nearest" });
      if (lemma.querySelector(".chain")) growth.disconnect();
    });
    growth.observe(lemma);
  }

  /** Lists the lemma, unless it is there. The last comes first, since the calculation above uses that one. */
  private lemma(number: number, statement: string): HTMLDetailsElement {
    const known = this.lemmas.get(number);
    if (known) return known;
    const heading = [html("b", {}, `Lemma ${String(number)}`), " ", formula(statement)];
    const details = folded(heading, async () => {
      const proof = await query("proof", { part: this.part, lemma: number });
      const passage = proof?.passages[0];
      return passage ? this.passage(passage) : [quiet(proof?.note ?? NO_ANSWER)];
    });
    details.open = this.opened.has(number);
    details.addEventListener("toggle", () => {
      if (details.open) this.opened.add(number);
      else this.opened.delete(number);
    });
    const next = Math.max(0, ...[...this.lemmas.keys()].filter((other) => other < number));
    this.list.insertBefore(details, this.lemmas.get(next) ?? null);
    this.lemmas.set(number, details);
    return details;
  }
}
