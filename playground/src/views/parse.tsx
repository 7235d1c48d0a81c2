/** The parse, step by step: its stack, its cell of the table, and its tree as it grows. */

import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { mark } from "../editor/editors.ts";
import { callForJson, grammarRequest } from "../engine/calls.ts";
import type { Request } from "../engine/protocol.ts";
import { useResult } from "../engine/result.ts";
import type { Rule, Step, Table } from "../engine/views.ts";
import { Segments, Select } from "../parts/controls.tsx";
import { Download } from "../parts/download.tsx";
import { Listing } from "../parts/listing.tsx";
import { Empty, Outcome } from "../parts/outcome.tsx";
import { counted, ruleText, wordText } from "../parts/spelling.tsx";
import { Stepper, stepWithin } from "../parts/stepper.tsx";
import { CHOICES, LAST_STEP } from "../session/session.ts";
import { finishedTree, type Node } from "../trees/node.ts";
import { Tree } from "../trees/tree.tsx";
import { type Cell, type Grid, GridTable, gridOf } from "./grid.tsx";
import { loadParse, MOST_TOKENS, type Parsed, stepsRequest } from "./parsed.ts";
import type { ViewProps } from "./view.ts";

/** The top of the stack and the start of the input are shown as far as this. */
const SYMBOLS_SHOWN = 9;
/** Of a table with more cells, only the parser's row is shown. */
const MOST_CELLS = 1_500;

interface Loaded extends Parsed {
  grid: Grid;
  /** The library's own tree, for the steps that the growth does not reach. */
  finished: Node[];
}

async function load([parse, table]: [Request, Request], signal: AbortSignal): Promise<Loaded> {
  const parsed = await loadParse(parse, signal);
  const grid = gridOf(await callForJson<Table>(table, signal));
  return { ...parsed, grid, finished: finishedTree(parsed.parse.tree ?? []) };
}

export function ParseView({ session, change }: ViewProps): JSX.Element {
  const request = stepsRequest(session);
  const result = useResult(load, [request, grammarRequest(session, "view-grammar", "table")]);
  const loaded = result.value;
  const steps = loaded?.parse.steps ?? [];
  const last = Math.max(0, steps.length - 1);
  const index = stepWithin(session.parseStep, last);
  const step = steps[index];
  const onStep = (parseStep: number): void => change({ parseStep });
  useEffect(() => {
    if (!loaded || !step) return;
    // At the end of a good parse there is nothing to look at, and the user may be typing.
    if (step.action !== "accept") mark("input", loaded.input, loaded.tokens[step.position]);
    return () => mark("input", loaded.input, undefined);
  }, [loaded, step]);
  return (
    <>
      <div class="toolbar">
        <Stepper step={index} last={last} onStep={onStep} />
        <Segments
          label="Show the parse as"
          names={CHOICES.parseAs}
          value={session.parseAs}
          onChange={(parseAs) => change({ parseAs })}
        />
        <Select
          label="At an error"
          names={CHOICES.recovery}
          value={session.recovery}
          onChange={(recovery) => change({ recovery, parseStep: LAST_STEP })}
        />
        <Download name="parse" request={request} />
      </div>
      <Outcome result={result}>
        {(loaded) =>
          step ? (
            <div class="columns">
              <div class="column">
                <Machine step={step} rules={loaded.parse.rules ?? []} />
                <GridTable grid={gridAround(loaded.grid, cellOf(step))} current={cellOf(step)} />
              </div>
              <div class="column">
                {session.parseAs === "tree" && <GrowingTree {...loaded} index={index} />}
                {session.parseAs === "moves" && <Moves {...loaded} index={index} onStep={onStep} />}
                {session.parseAs === "derivation" && <Derivation {...loaded} index={index} />}
              </div>
            </div>
          ) : (
            <Empty>
              The input has more than {counted(MOST_TOKENS, "token")}, which is too long to step
              through here. It is {loaded.parse.accepted ? "accepted" : "rejected"}.
            </Empty>
          )
        }
      </Outcome>
    </>
  );
}

/** Under LL(1) the table has no say while a token is on top of the stack. */
function cellOf({ stack, states, input: [column = ""] }: Step): Cell {
  return { row: `${states.at(-1) ?? stack.at(-1)}`, column };
}

function gridAround(grid: Grid, cell: Cell): Grid {
  const { rows, terminals, nonterminals } = grid;
  if (rows.length * (terminals.length + nonterminals.length) <= MOST_CELLS) return grid;
  const row = rows.find(({ name }) => name === cell.row);
  const isShown = (column: string): boolean => column === cell.column || !!row?.cells.has(column);
  return {
    ...grid,
    terminals: terminals.filter(isShown),
    nonterminals: nonterminals.filter(isShown),
    rows: row ? [row] : [],
  };
}

function moveText({ action, rule, input: [token] }: Step, rules: Rule[]): string {
  if (rule !== null) return `${action} ${ruleText(rules[rule])}`;
  return ["accept", "error", "pop"].includes(action) ? action : `${action} ${token}`;
}

function Machine({ step, rules }: { step: Step; rules: Rule[] }): JSX.Element {
  const { stack, states, input, action, rule } = step;
  const nonterminals = new Set(rules.map(({ left }) => left));
  const handle = action === "reduce" ? (rules[rule ?? -1]?.right.length ?? 0) : 0;
  const subjects = states.length === 0 || action === "pop" ? 1 : handle;
  // An LR stack has a state at its bottom, with no symbol.
  const height = Math.max(stack.length, states.length);
  const depths = Array.from({ length: Math.min(height, SYMBOLS_SHOWN) }, (_, index) => index + 1);
  const entry = (depth: number): JSX.Element => {
    const symbol = stack.at(-depth);
    const kind = symbol === undefined ? "" : nonterminals.has(symbol) ? "nonterminal" : "token";
    return (
      <span key={depth} class={`chip ${kind}${depth <= subjects ? " subject" : ""}`}>
        {symbol}
        {states.length > 0 && <span class="state">{states.at(-depth)}</span>}
      </span>
    );
  };
  const tone = action === "accept" ? " good" : action === "error" ? " bad" : "";
  return (
    <dl class="machine">
      <dt>Stack</dt>
      <dd class="chips stack">
        {height > SYMBOLS_SHOWN && "…"}
        {depths.toReversed().map(entry)}
      </dd>
      <dt>Input</dt>
      <dd class="chips">
        {input.slice(0, SYMBOLS_SHOWN).map((token, index) => (
          <span key={index} class={index === 0 ? "chip token fresh" : "chip token"}>
            {token}
          </span>
        ))}
        {input.length > SYMBOLS_SHOWN && "…"}
      </dd>
      <dt>Move</dt>
      <dd>
        <output class={`move${tone}`} aria-label="Move">
          {moveText(step, rules)}
        </output>
      </dd>
    </dl>
  );
}

type AtStep = Loaded & { index: number };

function GrowingTree({ growth, finished, index }: AtStep): JSX.Element {
  const subjects = growth.subjects[index];
  if (!subjects && finished.length > 0) return <Tree label="Parse tree" roots={finished} />;
  return <Tree label="Parse tree" roots={growth.roots} step={index} subjects={subjects ?? []} />;
}

function Moves({ parse, index, onStep }: AtStep & { onStep(step: number): void }): JSX.Element {
  return (
    <Listing
      label="Moves"
      headings={["Step", "Stack", "Input", "Move"]}
      items={parse.steps ?? []}
      cells={(step, number) => [
        number,
        step.stack.join(" "),
        step.input.slice(0, 6).join(" ") + (step.input.length > 6 ? " …" : ""),
        moveText(step, parse.rules ?? []),
      ]}
      current={index}
      onChoose={onStep}
    />
  );
}

/** An LL parser goes through its derivation from the start, and an LR parser from the end. */
function Derivation({ parse, index }: AtStep): JSX.Element {
  const { derivation, steps = [], rules = [], tree } = parse;
  if (!derivation) return <Empty>The parser did not finish, so there is no derivation.</Empty>;
  const isTopDown = steps[0]?.states.length === 0;
  const applied = steps.slice(0, index).filter((step) => step.rule !== null).length;
  const forms = derivation.map(({ rule, form }) => [`⇒ ${wordText(form)}`, ruleText(rules[rule])]);
  return (
    <Listing
      label="Derivation"
      headings={[isTopDown ? "Leftmost derivation" : "Rightmost derivation", "Rule"]}
      items={[[tree?.[0]?.symbol ?? "", ""], ...forms]}
      cells={(row) => row}
      current={parse.accepted ? (isTopDown ? applied : forms.length - applied) : undefined}
    />
  );
}
