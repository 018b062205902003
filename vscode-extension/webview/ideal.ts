import type { IdealView, Table } from "../src/protocol";
import { html, redrawn } from "./dom";
import { quotientPlot, workPlot } from "./plots";
import { RowList } from "./table";

const TABLES: [Table, string][] = [
  ["basis", "Reduced basis"],
  ["signatures", "Signature basis"],
  ["syzygies", "Syzygies"],
];

/** The view of an ideal. It is built once and updated in place, so that the filter and the selection stay. */
export class IdealPage {
  private readonly rows = new RowList();
  private readonly tabs = TABLES.map(() => html("button", { role: "tab" }));
  private readonly note = html("p", { class: "quiet" });
  private readonly work = html("section");
  private readonly quotient = html("section");
  readonly element = html(
    "div",
    {},
    html("div", { role: "tablist" }, ...this.tabs),
    this.rows.element,
    this.work,
    this.note,
    this.quotient,
  );

  private readonly drawWork = redrawn(this.work, workPlot);
  private readonly drawQuotient = redrawn(this.quotient, quotientPlot);
  private content = "";

  constructor() {
    this.tabs.forEach((tab, i) => {
      tab.addEventListener("click", () => {
        this.select(i);
      });
      tab.addEventListener("keydown", ({ key }) => {
        if (key === "ArrowRight" || key === "ArrowLeft")
          this.select(i + (key === "ArrowRight" ? 1 : TABLES.length - 1))?.focus();
      });
    });
    this.select(0);
  }

  private select(place: number): HTMLElement | undefined {
    const chosen = place % TABLES.length;
    this.tabs.forEach((tab, i) => {
      tab.setAttribute("aria-selected", String(i === chosen));
      tab.tabIndex = i === chosen ? 0 : -1;
    });
    this.rows.show(TABLES[chosen]?.[0] ?? "basis");
    return this.tabs[chosen];
  }

  show(view: IdealView, revision: string): void {
    TABLES.forEach(([table, name], i) => {
      this.tabs[i]?.replaceChildren(`${name} (${view[table].toLocaleString("en")})`);
    });
    this.note.textContent = `Signatures: ${view.signatureSummary}. Each row has its own scale.`;
    this.drawWork(view.degrees);
    this.drawQuotient({ facts: view.facts, hilbertFunction: view.hilbertFunction, exactDegrees: view.exactDegrees });
    if (this.content !== revision + view.title) this.rows.closeDetails();
    this.content = revision + view.title;
    this.rows.reload();
  }
}
