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

/** Words with formulas between them. Code is a formula that cannot be typeset. */
export interface Prose {
  pieces: { text?: string; tex?: string; code?: string }[];
}

export interface Count {
  degree: number;
  count: number;
}

/** The ends of an arrow count the vertices from 0. */
export interface QuiverView {
  vertices: string[];
  arrows: { name: string; source: number; target: number }[];
}

export interface IdealView extends Record<Table, number> {
  title: string;
  summary: string;
  running: boolean;
  signatureSummary: string;
  degrees: Degree[];
  facts: { name: string; value: string }[];
  hilbertFunction: string[];
  exactDegrees: number;
  quotient: { name: string; value: Prose }[];
  conditions: Prose[];
  signatureConditions: Prose[];
  counts: Record<Table, Count[]>;
  quiver?: QuiverView;
  continuation?: string;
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
  /** The first row and column of a table are captions. */
  groups: { heading: string; formulas: string[]; table: string[][]; omitted: number }[];
  copies: Copy[];
}

export interface QuestionView {
  heading: string;
  statement?: string;
  verdict: string;
  state?: LineState;
  value?: string;
  grounds: Prose;
  conditions: Prose[];
  parts: { statement: string; place: Prose; verdict: string }[];
  /** The parts that have a proof. A question without parts counts as its own part 0. */
  proofs: number[];
  /** It changes whenever one of those proofs does. */
  revision: string;
  canShorten: boolean;
  running: boolean;
  continuation?: string;
}

export interface View {
  question?: QuestionView;
  answer?: AnswerView;
  ideal?: IdealView;
  reduction?: ReductionView;
  /** The entry of a block that the cursor is on. */
  entry?: string;
}

/** An assumption or another claim has a label, and a lemma a number from 1. */
export interface Citation {
  label?: string;
  lemma: number;
  adjoint: boolean;
  equation: string;
}

export interface Chain {
  first: string;
  steps: { line: string; by?: Citation }[];
  omitted: number;
}

export interface Passage {
  statement: string;
  chains: Chain[];
  /** Words and formulas in turn. */
  rule: string[];
}

export interface Proof {
  assumptions: Citation[];
  passages: Passage[];
  /** Empty if there are too many to list. */
  lemmas: { number: number; statement: string }[];
  count: number;
  hasCofactors: boolean;
  note?: string;
}

export interface Cofactors {
  tex?: string;
  text: string;
  note?: string;
  /** The same TeX, a formula for each step. */
  lines: string[];
}

export interface Row {
  index: number;
  signature?: string;
  polynomial: string;
  text: string;
  degree: number;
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
  cofactors: { params: { table: Table; index: number }; result: Cofactors };
  proof: { params: { part: number; lemma: number }; result: Proof };
  certificate: { params: { part: number }; result: Cofactors };
}

/** The panel's buttons. */
export type Task = "copy" | "shorten" | "export" | "continue" | "stop";

export type ToPanel =
  | { type: "view"; view: View; pinned: boolean; revision: string; unfold?: string }
  | { type: "answer"; id: number; result: unknown };

export type FromPanel =
  | { type: "ready" }
  | { type: "pin" }
  | { type: "task"; task: Task }
  | { type: "copy"; copy: Copy }
  | { type: "query"; id: number; name: keyof Queries; params: Queries[keyof Queries]["params"] };
