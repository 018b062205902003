import type { IdealView, Prose, QuiverView, Table } from "../src/protocol";
import { cofactors, folded, formula, html, prose, quiet, redrawn } from "./dom";
import { query } from "./host";
import { charts } from "./plots";
import { quiver } from "./quiver";
import { RowTable } from "./table";

const TABS: { name: string; table?: Table }[] = [
  { name: "Basis", table: "basis" },
  { name: "Signature basis", table: "signatures" },
  { name: "Syzygies", table: "syzygies" },
  { name: "By degree" },
];

function sentences(all: Prose[]): HTMLElement[] {
  return all.map((sentence) => html("p", { class: "condition" }, ...prose(sentence)));
}

function quotient(facts: IdealView["quotient"]): HTMLElement[] {
  const items = facts.flatMap(({ name, value }) => [
    html("dt", {}, name),
    html("dd", { class: "math" }, ...prose(value)),
  ]);
  return facts.length === 0 ? [] : [html("h2", {}, "Quotient"), html("dl", {}, ...items)];
}

/** The view of an ideal. It is built once and updated in place, so that the filter and the selection stay. */
export class IdealPage {
  private readonly rows = new RowTable();
  private readonly tabs = TABS.map(() => html("button", { role: "tab" }));
  private readonly entry = html("section", { class: "entry" });
  private readonly summary = html("p", { role: "status" });
  private readonly conditions = html("section", { class: "conditions" });
  private readonly quiver = html("section", { class: "quiver" });
  private readonly signatures = html("section");
  private readonly quotient = html("section", { class: "quotient" });
  private readonly charts = html("section", { class: "scrolls" });
  readonly element = html(
    "div",
    { class: "fills" },
    this.summary,
    this.conditions,
    this.quiver,
    this.entry,
    html("div", { role: "tablist" }, ...this.tabs),
    html("div", { role: "tabpanel", class: "fills" }, this.signatures, this.rows.element, this.quotient, this.charts),
  );

  private readonly drawConditions = redrawn(this.conditions, sentences);
  private readonly drawSignatures = redrawn(this.signatures, ([summary, conditions]: [string, Prose[]]) => [
    quiet(`Signatures ${summary}.`),
    ...sentences(conditions),
  ]);
  private readonly drawQuiver = redrawn(this.quiver, (view: QuiverView | null) => (view ? [quiver(view)] : []));
  private readonly drawQuotient = redrawn(this.quotient, quotient);
  private readonly drawCharts = redrawn(this.charts, charts);
  private readonly drawEntry = redrawn(this.entry, ([tex]: [string | undefined, string]) =>
    tex === undefined
      ? []
      : [folded(["Cofactors of ", formula(tex)], async () => cofactors(await query("certificate", { part: 0 })))],
  );
  private content = "";

  constructor() {
    this.tabs.forEach((tab, i) => {
      tab.addEventListener("click", () => {
        this.select(i);
      });
      tab.addEventListener("keydown", ({ key }) => {
        if (key === "ArrowRight" || key === "ArrowLeft")
          this.select(i + (key === "ArrowRight" ? 1 : TABS.length - 1))?.focus();
      });
    });
    this.select(0);
  }

  private select(place: number): HTMLElement | undefined {
    const chosen = place % TABS.length;
    this.tabs.forEach((tab, i) => {
      tab.setAttribute("aria-selected", String(i === chosen));
      tab.tabIndex = i === chosen ? 0 : -1;
    });
    const table = TABS[chosen]?.table;
    this.rows.element.hidden = !table;
    this.signatures.hidden = !table || table === "basis";
    this.quotient.hidden = table !== "basis";
    this.charts.hidden = table !== undefined;
    if (table) this.rows.show(table);
    return this.tabs[chosen];
  }

  show(view: IdealView, entry: string | undefined, revision: string, unfold: boolean): void {
    TABS.forEach(({ name, table }, i) => {
      this.tabs[i]?.replaceChildren(table ? `${name} (${view[table].toLocaleString("en")})` : name);
    });
    const { counts, degrees, hilbertFunction, exactDegrees } = view;
    this.summary.textContent = view.summary;
    this.drawConditions(view.conditions);
    this.drawSignatures([view.signatureSummary, view.signatureConditions]);
    this.drawQuiver(view.quiver ?? null);
    this.drawQuotient(view.quotient);
    this.drawCharts({ counts, degrees, hilbertFunction, exactDegrees });
    this.drawEntry([entry, revision]);
    if (unfold) this.entry.querySelector("details")?.setAttribute("open", "");
    if (this.content !== revision + view.title) this.rows.closeDetails();
    this.content = revision + view.title;
    this.rows.reload();
  }
}
