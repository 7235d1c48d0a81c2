/** The JSON of the views, as docs/workbench.md and docs/automata.md describe it. */

export interface Rule {
  left: string;
  right: string[];
}

export interface Addition {
  set: "nullable" | "first" | "follow";
  round: number;
  rule: number;
  nonterminal: string;
  added: string[];
}

export interface Sets {
  rules: Rule[];
  steps: Addition[];
}

export interface First {
  first: string[];
  nullable: boolean;
}

export interface LrRow {
  action: Record<string, string[]>;
  goto: Record<string, number>;
}

export interface Table {
  method: string;
  rules: Rule[];
  terminals: string[];
  nonterminals: string[];
  table: LrRow[] | Record<string, Record<string, number[]>>;
}

export interface LrState {
  items: { rule: number; dot: number; kernel: boolean; lookaheads: string[] }[];
  transitions: Record<string, number>;
  conflicts: string[];
}

export interface States {
  method: string;
  rules: Rule[];
  states: LrState[];
}

export type GrammarClass = "ll1" | "lr0" | "slr" | "lalr" | "lr1" | "regular";

export interface Classes extends Record<GrammarClass, boolean> {
  reasons: Partial<Record<GrammarClass, string>>;
  ambiguous: boolean | null;
  ambiguous_sentence: string[] | null;
}

export interface Sentences {
  sentences: string[][];
  complete: boolean;
}

export interface Railroad {
  diagrams: { name: string; svg: string }[];
}

export interface Step {
  stack: string[];
  states: number[];
  position: number;
  input: string[];
  action: string;
  rule: number | null;
}

/** A tree is a list of these in preorder. */
export interface TreeNode {
  symbol: string;
  rule?: number;
  children?: number[];
  text?: string | null;
}

export interface ParseError {
  position: number;
  found: string | null;
  expected: string[];
  repair?: Partial<Record<"insert" | "delete" | "keep", string>>[];
}

export interface Parse {
  accepted: boolean;
  finished?: boolean;
  rules?: Rule[];
  steps?: Step[];
  tree?: TreeNode[];
  derivation?: { rule: number; form: string[] }[];
  errors?: ParseError[];
}

export interface AllTrees {
  accepted: boolean;
  forest?: TreeNode[][];
}

export interface AutomatonState {
  name: string;
  start: string[];
  accepts: number[];
  token?: string;
  symbol?: string;
  subset?: string[];
  class?: string[];
  expressions?: { pattern: string }[];
  transitions: { on: string | null; to: string }[];
}

export interface Automaton {
  rules: { rule: number; pattern: string; token?: string }[];
  states: AutomatonState[];
  rounds?: string[][][];
}

export interface Word {
  symbols: string[];
  accepted: boolean;
  rule: number | null;
  path: (string | string[])[];
}

export interface Match {
  line: number;
  column: number;
  start: number;
  end: number;
  condition: string;
  rule: number | null;
  text: string;
  token: string | null;
  path?: string[];
  backed_up?: number;
}
