// The server's own messages (docs/protocol.md), and those between the extension and its panel.

export type LineState = "running" | "proved" | "refuted" | "undecided";

export interface Status {
  uri: string;
  version: number;
  running: boolean;
  summary: string;
  marks: { line: number; state: LineState }[];
}

export interface Degree {
  degree: number;
  elements: number;
  zeroReductions: number;
  syzygy: number;
  f5: number;
  singular: number;
  cover: number;
}

export type Table = "basis" | "signatures" | "syzygies";

export interface IdealView extends Record<Table, number> {
  title: string;
  summary: string;
  running: boolean;
  signatureSummary: string;
  degrees: Degree[];
  facts: { name: string; value: string }[];
  hilbertFunction: string[];
  exactDegrees: number;
}

export interface ReductionView {
  title: string;
  status: string;
  steps: { polynomial: string; rule: string }[];
  omitted: number;
  result?: string;
}

export interface Copy {
  language: string;
  text: string;
}

export interface AnswerView {
  title: string;
  status: string;
  groups: { heading: string; formulas: string[] }[];
  copies: Copy[];
}

/** An answer is shown in place of the others. */
export interface View {
  answer?: AnswerView;
  ideal?: IdealView;
  reduction?: ReductionView;
}

export interface Row {
  index: number;
  signature?: string;
  polynomial: string;
  text: string;
}

export interface Exported {
  text: string;
  notes: string[];
}

/** What the panel can ask. The extension adds the document and the position. */
export interface Queries {
  rows: {
    params: { table: Table; filter: string; from: number; count: number };
    result: { total: number; rows: Row[] };
  };
  cofactors: { params: { table: Table; index: number }; result: { tex?: string; text: string; note?: string } };
}

export type ToPanel =
  { type: "view"; view: View; pinned: boolean; revision: string } | { type: "answer"; id: number; result: unknown };

export type FromPanel =
  | { type: "ready" }
  | { type: "pin" }
  | { type: "copy"; copy: Copy }
  | { type: "query"; id: number; name: keyof Queries; params: Queries[keyof Queries]["params"] };
