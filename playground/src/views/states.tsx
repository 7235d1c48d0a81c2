/** The LR states, as a list that can be searched or as a graph. */

import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { callForJson, grammarRequest } from "../engine/calls.ts";
import type { Request } from "../engine/protocol.ts";
import { useResult } from "../engine/result.ts";
import type { LrState, Rule, States } from "../engine/views.ts";
import { Segments, TextField } from "../parts/controls.tsx";
import { Download } from "../parts/download.tsx";
import { Graph } from "../parts/graph.tsx";
import { Empty, Outcome } from "../parts/outcome.tsx";
import { Scroller, usePage } from "../parts/scroller.tsx";
import { counted, cut } from "../parts/spelling.tsx";
import { CHOICES } from "../session/session.ts";
import type { ViewProps } from "./view.ts";

const STATES_ON_A_PAGE = 48;
/** Of the items of one state, and of its transitions. */
const MOST_LINES = 100;

type Item = LrState["items"][number];

async function load(request: Request, signal: AbortSignal): Promise<[States, Request]> {
  return [await callForJson<States>(request, signal), request];
}

export function StatesView({ session, change }: ViewProps): JSX.Element {
  const request = grammarRequest(session, "view-grammar", "states");
  const result = useResult(load, request);
  const [loaded] = result.value ?? [];
  const filter = (stateFilter: string): void => change({ stateFilter });
  return (
    <>
      <div class="toolbar">
        <Segments
          label="Show the states as"
          names={CHOICES.statesAs}
          value={session.statesAs}
          onChange={(statesAs) => change({ statesAs })}
        />
        {loaded && <h3>{`${counted(loaded.states.length, "state")}, by ${loaded.method}`}</h3>}
        {session.statesAs === "list" && (
          <TextField
            label="Find"
            hint="a number, or E . +"
            value={session.stateFilter}
            onChange={filter}
          />
        )}
        <Download name="states" request={request} />
      </div>
      <Outcome result={result}>
        {([states, request]) =>
          session.statesAs === "graph" ? (
            <Graph label="The LR automaton" request={request} states={states.states.length} />
          ) : (
            <List {...states} query={session.stateFilter} onQuery={filter} />
          )
        }
      </Outcome>
    </>
  );
}

function itemText(rules: Rule[], { rule, dot }: Item): string {
  const { left, right } = rules[rule] ?? { left: "", right: [] };
  return `${left} → ${cut(right.toSpliced(dot, 0, "•")).join(" ")}`;
}

/** A number finds its state, and any other text the states that have it in a kernel item. */
function found(rules: Rule[], states: LrState[], query: string): [number, LrState][] {
  const bare = (text: string): string => text.replace(/[\s'"]/g, "").replaceAll("•", ".");
  const wanted = bare(query).replace("->", "→");
  const all = [...states.entries()];
  if (wanted === "") return all;
  if (/^\d+$/.test(wanted)) return all.filter(([number]) => number === Number(wanted));
  const matches = (item: Item): boolean =>
    item.kernel && bare(itemText(rules, item)).includes(wanted);
  return all.filter(([, state]) => state.items.some(matches));
}

interface ListProps extends States {
  query: string;
  onQuery(query: string): void;
}

function List({ rules, states, query, onQuery }: ListProps): JSX.Element {
  const shown = useMemo(() => found(rules, states, query), [rules, states, query]);
  const [visited, visit] = useState<number>();
  const page = usePage(shown, STATES_ON_A_PAGE, query === "" ? visited : 0);
  if (shown.length === 0) return <Empty>No state has such a number or kernel item.</Empty>;
  const follow = (target: number): void => {
    visit(target);
    onQuery("");
  };
  return (
    <>
      <Scroller label="States" follows={visited}>
        <div class="cards states">
          {page.items.map(([[number, { items, transitions, conflicts }]]) => (
            <article key={number} class={number === visited ? "card current" : "card"}>
              <h4>
                State {number}
                {conflicts.length > 0 && (
                  <span class="badge bad">conflict on {cut(conflicts).join(" ")}</span>
                )}
              </h4>
              <ul class="items">
                {items.slice(0, MOST_LINES).map((item, index) => (
                  <li key={index} class={item.kernel ? "kernel" : ""}>
                    <span>{itemText(rules, item)}</span>
                    <span class="lookaheads">{cut(item.lookaheads).join(" ")}</span>
                  </li>
                ))}
                {items.length > MOST_LINES && <li>and {items.length - MOST_LINES} more</li>}
              </ul>
              <p class="chips">
                {Object.entries(transitions)
                  .slice(0, MOST_LINES)
                  .map(([on, to]) => (
                    <button key={on} type="button" class="chip" onClick={() => follow(to)}>
                      {on} → {to}
                    </button>
                  ))}
              </p>
            </article>
          ))}
        </div>
      </Scroller>
      {page.turner}
    </>
  );
}
