/** From patterns to the minimal DFA, with a word that steps through each automaton. */

import type { ComponentChildren, JSX } from "preact";
import { callForJson, scannerRequest } from "../engine/calls.ts";
import type { Request } from "../engine/protocol.ts";
import { useResult } from "../engine/result.ts";
import type { Automaton, AutomatonState, Word } from "../engine/views.ts";
import { Segments, Select, TextField } from "../parts/controls.tsx";
import { Download } from "../parts/download.tsx";
import { Graph } from "../parts/graph.tsx";
import { Listing } from "../parts/listing.tsx";
import { Outcome } from "../parts/outcome.tsx";
import { counted, cut, setText } from "../parts/spelling.tsx";
import { Stepper, stepWithin } from "../parts/stepper.tsx";
import { CHOICES, LAST_STEP } from "../session/session.ts";
import { Conversions } from "./conversions.tsx";
import type { ViewProps } from "./view.ts";

/** Of a longer word, this many symbols are shown on each side of the one that is read next. */
const SYMBOLS_AROUND = 40;

interface Run {
  request: Request;
  automaton: Automaton;
  word: Word;
}

async function load([request, word]: [Request, string], signal: AbortSignal): Promise<Run> {
  const automaton = await callForJson<Automaton>(request, signal);
  const { words } = await callForJson<{ words: [Word] }>({ ...request, word }, signal);
  return { request, automaton, word: words[0] };
}

export function AutomataView(props: ViewProps): JSX.Element {
  const { session, change } = props;
  const { stage, construction, word } = session;
  const request = { ...scannerRequest(session, "view-scanner", stage), construction };
  const isAutomaton = stage !== "conversions";
  return (
    <>
      <div class="toolbar">
        <Segments
          label="Stage"
          names={CHOICES.stage}
          value={stage}
          onChange={(stage) => change({ stage })}
        />
        {isAutomaton && session.scannerNotation !== "automaton" && (
          <Select
            label="Construction"
            names={CHOICES.construction}
            value={construction}
            onChange={(construction) => change({ construction })}
          />
        )}
        {isAutomaton && (
          <>
            <TextField
              label="Word"
              hint="ε"
              value={word}
              onChange={(word) => change({ word, wordStep: LAST_STEP })}
            />
            <Download name={stage} request={{ ...request, ...(word && { word }) }} />
          </>
        )}
      </div>
      {isAutomaton ? <Stage {...props} request={request} /> : <Conversions {...props} />}
    </>
  );
}

function Stage({ session, change, request }: ViewProps & { request: Request }): JSX.Element {
  const result = useResult(load, [request, session.word]);
  return (
    <Outcome result={result}>
      {(run) => {
        const { automaton, word } = run;
        const last = word.path.length - 1;
        const step = stepWithin(session.wordStep, last);
        const statesAt = (index: number): Set<string> => new Set([word.path[index] ?? []].flat());
        const now = statesAt(step);
        return (
          <>
            <div class="toolbar">
              <Stepper step={step} last={last} onStep={(wordStep) => change({ wordStep })} />
              <Tape symbols={word.symbols} read={step} />
              <output class="code">in {now.size === 1 ? [...now] : setText([...now])}</output>
              {step === last && <Verdict {...run} />}
            </div>
            <div class="columns wide-first">
              <Graph
                label="The automaton"
                request={run.request}
                states={automaton.states.length}
                marked={marks(automaton, statesAt(step - 1), now)}
              />
              <div class="column">
                <States automaton={automaton} reached={now} />
                {automaton.rounds && <Rounds rounds={automaton.rounds} />}
              </div>
            </div>
          </>
        );
      }}
    </Outcome>
  );
}

/** The names in DOT of the states that the word has reached, and of the edges that led there. */
function marks({ states }: Automaton, before: Set<string>, now: Set<string>): string[] {
  const nodes = new Map(states.map(({ name }, index) => [name, `s${index}`]));
  const edges = states.flatMap(({ name, transitions }) =>
    transitions
      .filter(({ on, to }) => now.has(to) && (on === null ? now : before).has(name))
      .map(({ to }) => `${nodes.get(name)}->${nodes.get(to)}`),
  );
  return [...[...now].flatMap((name) => nodes.get(name) ?? []), ...edges];
}

function Tape({ symbols, read }: { symbols: string[]; read: number }): JSX.Element {
  const start = Math.max(0, read - SYMBOLS_AROUND);
  return (
    <span class="chips tape">
      {symbols.slice(start, read + SYMBOLS_AROUND).map((symbol, index) => (
        <span key={index} class={start + index < read ? "chip token" : "chip"}>
          {symbol === " " ? "␣" : symbol}
        </span>
      ))}
    </span>
  );
}

function Verdict({ automaton: { rules }, word }: Run): JSX.Element {
  if (!word.accepted) return <output class="badge bad">rejected</output>;
  const token = rules.find(({ rule }) => rule === word.rule)?.token;
  const by = token ? ` as ${token}` : rules.length > 1 ? ` by rule ${word.rule}` : "";
  return <output class="badge good">accepted{by}</output>;
}

interface StatesProps {
  automaton: Automaton;
  reached: Set<string>;
}

function States({ automaton: { states, rules }, reached }: StatesProps): JSX.Element {
  const isMarked = ({ name }: AutomatonState): boolean => reached.has(name);
  const meaning = ({ subset, class: members = subset, expressions, symbol }: AutomatonState) =>
    members ? setText(members) : (expressions?.map((it) => it.pattern).join(", ") ?? symbol);
  const hasMeanings = states.some((state) => meaning(state) !== undefined);
  const cells = (state: AutomatonState): ComponentChildren[] => {
    const [rule] = state.accepts;
    const edges = state.transitions.map(({ on, to }) => `${on ?? "ε"}\u00a0→\u00a0${to}`);
    return [
      `${state.start.length > 0 ? "→" : "\u00a0"}\u00a0${state.name}`,
      ...(hasMeanings ? [meaning(state)] : []),
      cut(edges).join(",  "),
      rule && (state.token ?? (rules.length > 1 ? `rule\u00a0${rule}` : "yes")),
    ];
  };
  const headings = [counted(states.length, "state"), "Stands for", "Transitions", "Accepts"];
  return (
    <Listing
      label="States of the automaton"
      headings={hasMeanings ? headings : headings.toSpliced(1, 1)}
      items={states}
      cells={cells}
      current={states.findIndex(isMarked)}
      isMarked={isMarked}
    />
  );
}

function Rounds({ rounds }: { rounds: string[][][] }): JSX.Element {
  return (
    <Listing
      label="Rounds of refinement"
      headings={["Round", "Blocks after refinement"]}
      items={rounds}
      cells={(blocks, round) => [round, cut(blocks.map(setText)).join(" ")]}
    />
  );
}
