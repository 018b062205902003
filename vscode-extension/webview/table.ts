import type { Row, Table } from "../src/protocol";
import { formula, html } from "./dom";
import { query } from "./host";

const ROW_PX = 30;
const VISIBLE = 8;
const SPARE = 4;
/** Browsers cap an element's height, so beyond this the scroll bar moves several rows for each row's worth of pixels. */
const TALLEST_PX = 15_000_000;

/** A list of which only the visible rows exist, fetched from the server as it scrolls. */
export class RowList {
  private readonly filter = html("input", {
    type: "search",
    placeholder: "Filter, such as x*y^2",
    "aria-label": "Filter",
  });
  private readonly count = html("span", { class: "quiet", role: "status" });
  private readonly spacer = html("div", { class: "spacer" });
  private readonly list = html(
    "div",
    { class: "rows", role: "listbox", tabindex: 0, "aria-label": "Rows; Enter shows the cofactors" },
    this.spacer,
  );
  private readonly details = html("div", { class: "details", role: "status" });
  readonly element = html(
    "div",
    { role: "tabpanel" },
    html("div", { class: "bar" }, this.filter, this.count),
    this.list,
    this.details,
  );

  private table: Table = "basis";
  private total = 0;
  private from = 0;
  private rows: Row[] = [];
  private active = 0;
  private loading = false;
  private stale = false;
  private opened = 0;

  constructor() {
    this.filter.addEventListener("input", () => {
      this.show(this.table);
    });
    this.list.addEventListener("scroll", () => {
      this.reload();
    });
    this.list.addEventListener("keydown", (event) => {
      this.press(event);
    });
  }

  show(table: Table): void {
    this.table = table;
    this.active = 0;
    this.list.scrollTop = 0;
    this.closeDetails();
    this.reload();
  }

  closeDetails(): void {
    this.opened++;
    this.details.replaceChildren(html("span", { class: "quiet" }, "Click a row, or press Enter, for its cofactors."));
  }

  /** One request at a time; if more was asked for meanwhile, another follows. */
  reload(): void {
    this.stale = true;
    if (this.loading) return;
    this.loading = true;
    this.stale = false;
    const from = Math.max(0, Math.floor(this.topRow()) - SPARE);
    void query("rows", { table: this.table, filter: this.filter.value, from, count: VISIBLE + 2 * SPARE }).then(
      (window) => {
        this.loading = false;
        this.from = from;
        this.total = window?.total ?? 0;
        this.rows = window?.rows ?? [];
        this.draw();
        if (this.stale) this.reload();
      },
    );
  }

  private pixelsPerRow(): number {
    return Math.min(ROW_PX, (TALLEST_PX - VISIBLE * ROW_PX) / Math.max(1, this.total - VISIBLE));
  }

  private topRow(): number {
    return this.list.scrollTop / this.pixelsPerRow();
  }

  private draw(): void {
    this.count.textContent = `${this.total.toLocaleString("en")} ${this.total === 1 ? "row" : "rows"}`;
    this.spacer.style.height = `${String(Math.min(TALLEST_PX, this.total * ROW_PX))}px`;
    this.spacer.replaceChildren(...this.rows.map((row, i) => this.drawRow(row, this.from + i)));
    this.list.setAttribute("aria-activedescendant", `row${String(this.active)}`);
  }

  private drawRow(row: Row, place: number): HTMLElement {
    const cells = [html("span", { class: "number quiet" }, String(row.index + 1))];
    if (row.signature !== undefined) cells.push(html("span", { class: "signature" }, formula(row.signature)));
    if (this.table !== "syzygies") cells.push(html("span", { class: "polynomial" }, formula(row.polynomial)));
    const selected = String(place === this.active);
    const element = html(
      "div",
      {
        id: `row${String(place)}`,
        role: "option",
        title: row.text,
        "aria-selected": selected,
        "aria-posinset": place + 1,
        "aria-setsize": this.total,
      },
      ...cells,
    );
    element.style.top = `${String(this.list.scrollTop + (place - this.topRow()) * ROW_PX)}px`;
    element.addEventListener("click", () => {
      this.active = place;
      this.draw();
      void this.open();
    });
    return element;
  }

  private press(event: KeyboardEvent): void {
    const moves: Record<string, number> = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: VISIBLE,
      PageUp: -VISIBLE,
      End: Infinity,
      Home: -Infinity,
    };
    const move = moves[event.key];
    if (move !== undefined) {
      this.active = Math.max(0, Math.min(this.total - 1, this.active + move));
      const top = Math.min(this.active, Math.max(this.topRow(), this.active - VISIBLE + 1));
      this.list.scrollTop = top * this.pixelsPerRow();
      this.draw();
    } else if (event.key === "Enter" || event.key === " ") {
      void this.open();
    } else {
      return;
    }
    event.preventDefault();
  }

  private async open(): Promise<void> {
    const request = ++this.opened;
    // Enter can follow a jump before its rows have come.
    const row =
      this.rows[this.active - this.from] ??
      (await query("rows", { table: this.table, filter: this.filter.value, from: this.active, count: 1 }))?.rows[0];
    if (!row || request !== this.opened) return;
    this.details.replaceChildren("Reconstructing…");
    const cofactors = await query("cofactors", { table: this.table, index: row.index });
    if (request !== this.opened) return;
    this.details.replaceChildren(
      cofactors?.tex === undefined ? (cofactors?.text ?? "The server gave no answer.") : formula(cofactors.tex),
    );
    if (cofactors?.note) this.details.prepend(html("div", { class: "quiet" }, cofactors.note));
  }
}
