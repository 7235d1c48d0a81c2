/** All that the user has typed and chosen. A link holds one, and so does the browser's storage. */

/** The fields that take one of a few values, with the name of each value on the page. */
export const CHOICES = {
  view: {
    tokens: "Tokens",
    automata: "Automata",
    sets: "Sets",
    table: "Table",
    states: "States",
    parse: "Parse",
    trees: "All trees",
    repairs: "Repairs",
    conflicts: "Conflicts",
    language: "Language",
    transform: "Transform",
    railroad: "Railroad",
    code: "Code",
  },
  scannerNotation: { flex: "flex", patterns: "Patterns", automaton: "Automaton" },
  grammarNotation: { y: "Bison", bnf: "BNF", ebnf: "EBNF" },
  method: {
    "": "As declared",
    ll1: "LL(1)",
    lr0: "LR(0)",
    slr: "SLR(1)",
    lalr: "LALR(1)",
    ielr: "IELR(1)",
    lr1: "LR(1)",
  },
  recovery: { none: "Stop", "error-rules": "Error rules", repair: "Repair" },
  stage: { nfa: "NFA", dfa: "DFA", minimal: "Minimal", conversions: "Convert" },
  construction: { thompson: "Thompson", "berry-sethi": "Berry–Sethi", derivatives: "Derivatives" },
  statesAs: { list: "List", graph: "Graph" },
  parseAs: { tree: "Tree", moves: "Moves", derivation: "Derivation" },
  style: { "": "As declared", auto: "Automatic", direct: "Direct code", table: "Tables" },
} as const;

export type Choice = keyof typeof CHOICES;
export type ViewName = keyof typeof CHOICES.view;
export type PaneName = "scanner" | "grammar" | "input";

/** The place of a stepper that stands at its last step, however many there are. */
export const LAST_STEP = -1;

export type Session = { [Field in Choice]: keyof (typeof CHOICES)[Field] } & {
  /** The example whose texts these are. Empty once they have been edited. */
  example: string;
  scanner: string;
  grammar: string;
  input: string;
  textbook: boolean;
  /** One of several start symbols. Empty for the first. */
  start: string;
  /** The word that runs through the automaton. */
  word: string;
  /** The pattern with which the automaton is compared. */
  rival: string;
  /** The symbols whose FIRST is shown. */
  sequence: string;
  stateFilter: string;
  /** The names of the steps, between commas. */
  transformations: string;
  /** The generated file that is shown. */
  file: string;
  wordStep: number;
  setsStep: number;
  parseStep: number;
};

export const AT_LAST_STEPS = { wordStep: LAST_STEP, setsStep: LAST_STEP, parseStep: LAST_STEP };

export const EMPTY_SESSION: Session = {
  example: "",
  scanner: "",
  grammar: "",
  input: "",
  view: "parse",
  scannerNotation: "flex",
  grammarNotation: "y",
  method: "",
  textbook: false,
  start: "",
  recovery: "none",
  stage: "minimal",
  construction: "thompson",
  statesAs: "list",
  parseAs: "tree",
  style: "",
  word: "",
  rival: "",
  sequence: "",
  stateFilter: "",
  transformations: "left-recursion",
  file: "",
  ...AT_LAST_STEPS,
};

/** Reads JSON that anybody may have written. A field that is missing or wrong gets its default. */
export function parseSession(json: string): Session {
  const given: unknown = JSON.parse(json);
  if (typeof given !== "object" || given === null) throw new Error("it holds no session");
  const choices: Partial<Record<string, object>> = CHOICES;
  const fields = Object.entries(EMPTY_SESSION).map(([field, usual]) => {
    const value = (given as Record<string, unknown>)[field];
    const allowed = choices[field];
    if (typeof value !== typeof usual) return [field, usual];
    if (typeof value === "number") return [field, Number.isInteger(value) ? value : usual];
    if (typeof value !== "string") return [field, value];
    if (allowed) return [field, Object.hasOwn(allowed, value) ? value : usual];
    // The editors know only one kind of line end.
    return [field, value.replace(/\r\n?/g, "\n")];
  });
  return Object.fromEntries(fields) as Session;
}

export function grammarName({ grammarNotation }: Session): string {
  return `grammar.${grammarNotation}`;
}

export function scannerName({ scannerNotation }: Session): string {
  return scannerNotation === "flex" ? "scanner.l" : scannerNotation;
}
