/** What the page and `bridge/` say to each other. Places are byte offsets in UTF-8. */

export interface Range {
  start: number;
  end: number;
}

/** A label or an edit. */
export interface Placed extends Range {
  text: string;
}

export interface Fix {
  message: string;
  edits: Placed[];
}

export interface Diagnostic {
  severity: "error" | "warning" | "note";
  message: string;
  labels: Placed[];
  notes: string[];
  helps: string[];
  fixes: Fix[];
}

export interface Cure {
  advice: string;
  lines: string[];
  groupings: string[];
  fix: Fix | null;
}

export interface Conflict {
  cause: string;
  cells: { kind: string; state: number | null; nonterminal: string | null; token: string }[];
  ambiguous: boolean;
  examples: { caption: string; picture: string }[];
  cure: Cure | null;
  waysOut: string[];
  diagnostic: Diagnostic;
}

export interface GeneratedFile {
  name: string;
  text: string;
}

export type Format = "text" | "markdown" | "json" | "dot" | "latex";

export interface Limits {
  states: number;
  nfaStates: number;
  symbols: number;
  steps: number;
  nesting: number;
  shown: number;
}

export interface Request {
  call:
    | "check-grammar"
    | "view-grammar"
    | "conflicts"
    | "parse"
    | "all-trees"
    | "generate-parser"
    | "check-scanner"
    | "view-scanner"
    | "scan"
    | "generate-scanner";
  limits: Limits;
  textbook?: boolean;
  /** JSON by default. */
  format?: Format;
  view?: string;
  grammar?: string;
  /** Its extension tells the notation. */
  grammarName?: string;
  method?: string;
  start?: string;
  /** The symbols of the view `first`, or the steps of `transformed`. */
  argument?: string;
  scanner?: string;
  scannerName?: string;
  scannerNotation?: string;
  construction?: string;
  word?: string;
  /** The second pattern of the view `equivalence`. */
  against?: string;
  input?: string;
  recovery?: string;
  steps?: boolean;
  tree?: boolean;
  style?: string;
  header?: boolean;
}

/** Each call fills the fields that concern it. */
export interface Reply {
  /** The view in the format that was asked for. It is null or empty after an error. */
  text?: string | null;
  scanner?: Diagnostic[];
  grammar?: Diagnostic[];
  input?: Diagnostic[];
  /** Those that `%start` names. */
  starts?: string[];
  /** The tokens of the input. */
  tokens?: Range[];
  conflicts?: Conflict[];
  combinedCure?: Cure | null;
  /** The number of trees, unless it is infinite. */
  count?: string;
  files?: GeneratedFile[];
}
