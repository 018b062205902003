import type { Row, Table } from "../src/protocol";
import { button, cofactors, formula, html, quiet } from "./dom";
import { query } from "./host";

const PAGE = 50;

const HEADINGS: Record<Table, string[]> = {
  basis: ["No.", "Degree", "Element"],
  signatures: ["No.", "Degree", "Signature", "Element"],
  syzygies: ["No.", "Degree", "Signature"],
};

/** A table of which one page exists at a time, fetched from the server. A row opens to show its cofactors. */
export class RowTable {
  private readonly filter = html("input", {
    type: "search",
    placeholder: "Filter, such as x*y^2",
    "aria-label": "Filter",
  });
  private readonly count = html("span", { class: "quiet", role: "status" });
  private readonly back = button("‹", { "aria-label": "Previous page" }, () => {
    this.move(this.from - PAGE);
  });
  private readonly forward = button("›", { "aria-label": "Next page" }, () => {
    this.move(this.from + PAGE);
  });
  private readonly head = html("tr");
  private readonly body = html("tbody");
  private readonly grid = html(
    "table",
    { role: "grid", tabindex: 0, "aria-label": "Rows; Enter shows the cofactors" },
    html("thead", {}, this.head),
    this.body,
  );
  private readonly frame = html("div", { class: "rows" }, this.grid);
  private readonly details = html("td", { class: "details", colspan: 4, role: "status" });
  readonly element = html(
    "div",
    { class: "table" },
    html("div", { class: "bar" }, this.filter, this.count, this.back, this.forward),
    this.frame,
  );

  private table: Table = "basis";
  private total = 0;
  private from = 0;
  private rows: Row[] = [];
  private shown = "";
  private active = 0;
  /** The place of the row whose cofactors are shown. */
  private open: number | undefined;
  private loading = false;
  private stale = false;
  private follow = false;

  constructor() {
    this.filter.addEventListener("input", () => {
      this.show(this.table);
    });
    this.grid.addEventListener("keydown", (event) => {
      this.press(event);
    });
  }

  show(table: Table): void {
    this.table = table;
    this.head.replaceChildren(...HEADINGS[table].map((heading) => html("th", {}, heading)));
    this.open = undefined;
    this.move(0);
  }

  closeDetails(): void {
    this.open = undefined;
  }

  /** One request at a time; if more was asked for meanwhile, another follows. */
  reload(): void {
    this.stale = true;
    if (this.loading) return;
    this.loading = true;
    this.stale = false;
    const from = this.active - (this.active % PAGE);
    void query("rows", { table: this.table, filter: this.filter.value, from, count: PAGE }).then((window) => {
      this.loading = false;
      this.from = from;
      this.total = window?.total ?? 0;
      this.rows = window?.rows ?? [];
      if (from > 0 && from >= this.total) this.move(0);
      else if (this.stale) this.reload();
      else this.draw();
    });
  }

  private move(place: number): void {
    this.active = Math.max(0, Math.min(this.total - 1, place));
    this.follow = true;
    this.reload();
  }

  private draw(): void {
    const all = `${this.total.toLocaleString("en")} ${this.total === 1 ? "row" : "rows"}`;
    const range = `${(this.from + 1).toLocaleString("en")}–${(this.from + this.rows.length).toLocaleString("en")}`;
    this.count.textContent = this.total > PAGE ? `${range} of ${all}` : all;
    this.back.hidden = this.forward.hidden = this.total <= PAGE;
    this.back.disabled = this.from === 0;
    this.forward.disabled = this.from + PAGE >= this.total;
    // Typesetting a page takes a moment, and a running computation seldom changes it.
    const key = JSON.stringify([this.table, this.from, this.rows]);
    if (key !== this.shown) this.body.replaceChildren(...this.rows.map((row, i) => this.drawRow(row, this.from + i)));
    this.shown = key;
    this.details.parentElement?.remove();
    for (const row of this.body.children)
      row.setAttribute("aria-selected", String(row.id === `row${String(this.active)}`));
    this.grid.setAttribute("aria-activedescendant", `row${String(this.active)}`);
    if (this.open !== undefined) this.rowAt(this.open)?.after(html("tr", {}, this.details));
    if (this.follow) this.rowAt(this.active)?.scrollIntoView({ block: "nearest" });
    this.follow = false;
  }

  private rowAt(place: number): Element | null {
    return this.body.querySelector(`#row${String(place)}`);
  }

  private drawRow(row: Row, place: number): HTMLElement {
    const number = (value: number) => html("td", { class: "number quiet" }, String(value));
    const math = (tex: string, name: string) =>
      html("td", { class: name }, html("div", { class: "math" }, formula(tex)));
    const element = html(
      "tr",
      { id: `row${String(place)}`, title: "Click for its cofactors" },
      number(row.index + 1),
      number(row.degree),
      ...(row.signature === undefined ? [] : [math(row.signature, this.table === "syzygies" ? "wide" : "signature")]),
      ...(this.table === "syzygies" ? [] : [math(row.polynomial, "wide")]),
    );
    element.addEventListener("click", () => {
      this.active = place;
      void this.toggle();
    });
    return element;
  }

  private press(event: KeyboardEvent): void {
    const moves: Record<string, number> = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: PAGE,
      PageUp: -PAGE,
      End: Infinity,
      Home: -Infinity,
    };
    const move = moves[event.key];
    if (move !== undefined) this.move(this.active + move);
    else if (event.key === "Enter" || event.key === " ") void this.toggle();
    else return;
    event.preventDefault();
  }

  private async toggle(): Promise<void> {
    const { active: place, table } = this;
    this.open = this.open === place ? undefined : place;
    this.details.replaceChildren(quiet("Reconstructing…"));
    this.reload();
    // Enter can follow a jump before its page has come.
    const row = (await query("rows", { table, filter: this.filter.value, from: place, count: 1 }))?.rows[0];
    if (!row || this.open !== place) return;
    const found = await query("cofactors", { table, index: row.index });
    if (this.open !== place || this.table !== table) return;
    this.details.replaceChildren(...cofactors(found));
    this.details.scrollIntoView({ block: "nearest" });
  }
}
