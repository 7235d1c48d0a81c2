/** The views, one at a time. */

import type { ComponentChildren, ComponentType, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Empty } from "../parts/outcome.tsx";
import { CHOICES, type ViewName } from "../session/session.ts";
import { AllTreesView } from "./all-trees.tsx";
import { AutomataView } from "./automata.tsx";
import { CodeView } from "./code.tsx";
import { ConflictsView } from "./conflicts.tsx";
import { LanguageView } from "./language.tsx";
import { ParseView } from "./parse.tsx";
import { RailroadView } from "./railroad.tsx";
import { RepairsView } from "./repairs.tsx";
import { SetsView } from "./sets.tsx";
import { StatesView } from "./states.tsx";
import { TableView } from "./table.tsx";
import { TokensView } from "./tokens.tsx";
import { TransformView } from "./transform.tsx";
import type { ViewProps } from "./view.ts";

/** Each view, and the text without which it has nothing to show. */
const VIEWS: Record<ViewName, [ComponentType<ViewProps>, ("scanner" | "grammar")?]> = {
  tokens: [TokensView, "scanner"],
  automata: [AutomataView, "scanner"],
  sets: [SetsView, "grammar"],
  table: [TableView, "grammar"],
  states: [StatesView, "grammar"],
  parse: [ParseView, "grammar"],
  trees: [AllTreesView, "grammar"],
  repairs: [RepairsView, "grammar"],
  conflicts: [ConflictsView, "grammar"],
  language: [LanguageView, "grammar"],
  transform: [TransformView, "grammar"],
  railroad: [RailroadView, "grammar"],
  code: [CodeView],
};
const NAMES = Object.keys(CHOICES.view) as ViewName[];

/** The `children` stand after the tabs. */
export function Tabs(props: ViewProps & { children: ComponentChildren }): JSX.Element {
  const { session, change, children } = props;
  const [View, needs] = VIEWS[session.view];
  const list = useRef<HTMLDivElement>(null);
  const index = NAMES.indexOf(session.view);
  useLayoutEffect(() => {
    const tab = list.current?.children[index];
    if (!list.current || !(tab instanceof HTMLElement)) return;
    list.current.scrollLeft = tab.offsetLeft - (list.current.clientWidth - tab.offsetWidth) / 2;
    if (list.current.contains(document.activeElement)) tab.focus();
  }, [index]);
  const move = (event: KeyboardEvent): void => {
    const targets = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 };
    const target = (targets as Partial<Record<string, number>>)[event.key];
    if (target === undefined) return;
    event.preventDefault();
    change({ view: NAMES.at(target % NAMES.length) ?? session.view });
  };
  return (
    <section class="results" aria-label="Results">
      <div class="tabs">
        <div role="tablist" aria-label="Views" ref={list} onKeyDown={move}>
          {NAMES.map((view) => (
            <button
              key={view}
              type="button"
              role="tab"
              id={`tab-${view}`}
              aria-selected={view === session.view}
              aria-controls="view"
              tabIndex={view === session.view ? 0 : -1}
              onClick={() => change({ view })}
            >
              {CHOICES.view[view]}
            </button>
          ))}
        </div>
        {children}
      </div>
      <div role="tabpanel" id="view" class="view" aria-labelledby={`tab-${session.view}`}>
        {needs && session[needs].trim() === "" ? (
          <Empty>This view shows a {needs}. Write one, or open an example.</Empty>
        ) : (
          <View session={session} change={change} />
        )}
      </div>
    </section>
  );
}
