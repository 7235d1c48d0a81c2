/** Each conflict with its cause, its examples, and a button that applies its cure. */

import type { JSX } from "preact";
import { applyFix, select } from "../editor/editors.ts";
import { call, grammarRequest, Refusal } from "../engine/calls.ts";
import type { Conflict, Cure, Request } from "../engine/protocol.ts";
import { useResult } from "../engine/result.ts";
import { Download } from "../parts/download.tsx";
import { Prose } from "../parts/message.tsx";
import { Empty, Outcome } from "../parts/outcome.tsx";
import { Scroller, usePage } from "../parts/scroller.tsx";
import { counted } from "../parts/spelling.tsx";
import type { ViewProps } from "./view.ts";

const REPORTS_ON_A_PAGE = 20;

interface Found {
  /** The text in which the fixes have their places. */
  grammar: string;
  conflicts: Conflict[];
  combinedCure: Cure | null;
}

async function load(request: Request, signal: AbortSignal): Promise<Found> {
  const reply = await call(request, signal);
  if (reply.grammar?.some((it) => it.severity === "error")) throw new Refusal(reply);
  const { conflicts = [], combinedCure = null } = reply;
  return { grammar: request.grammar ?? "", conflicts, combinedCure };
}

export function ConflictsView({ session, change }: ViewProps): JSX.Element {
  const result = useResult(load, grammarRequest(session, "conflicts"));
  const page = usePage(result.value?.conflicts ?? [], REPORTS_ON_A_PAGE);
  const showState = (state: number): void =>
    change({ view: "states", statesAs: "list", stateFilter: `${state}` });
  return (
    <Outcome result={result}>
      {({ grammar, conflicts, combinedCure }) => {
        if (conflicts.length === 0) {
          return (
            <Empty>
              <span class="badge good">no conflict</span>
              The parser has at most one move for each token.
            </Empty>
          );
        }
        const cells = conflicts.reduce((sum, { cells }) => sum + cells.length, 0);
        const together = combinedCure?.fix;
        return (
          <>
            <div class="toolbar">
              <h3>{`${counted(cells, "conflict")}, with ${counted(conflicts.length, "cause")}`}</h3>
              {together && (
                <>
                  <button
                    type="button"
                    class="primary"
                    onClick={() => applyFix("grammar", grammar, together)}
                  >
                    Apply the cures together
                  </button>
                  <p class="faint">{/\((.*)\)/.exec(combinedCure.advice)?.[1]}</p>
                </>
              )}
              <Download
                name="conflicts"
                request={grammarRequest(session, "view-grammar", "conflicts")}
                formats={["text", "markdown", "json"]}
              />
            </div>
            <Scroller label="Conflicts">
              <div class="cards single">
                {page.items.map(([conflict, index]) => (
                  <Report key={index} conflict={conflict} grammar={grammar} onState={showState} />
                ))}
              </div>
            </Scroller>
            {page.turner}
          </>
        );
      }}
    </Outcome>
  );
}

interface ReportProps {
  conflict: Conflict;
  grammar: string;
  onState(state: number): void;
}

function Report({ conflict, grammar, onState }: ReportProps): JSX.Element {
  const { cause, cells, ambiguous, examples, cure, waysOut, diagnostic } = conflict;
  const [label] = diagnostic.labels;
  const state = cells[0]?.state ?? null;
  return (
    <article class="card report">
      <h4>
        <span>
          <Prose text={diagnostic.message} />
        </span>
        {ambiguous && <span class="badge bad">ambiguous</span>}
        {label && (
          <button type="button" class="link" onClick={() => select("grammar", grammar, label)}>
            Show the rule
          </button>
        )}
        {state !== null && (
          <button type="button" class="link" onClick={() => onState(state)}>
            State {state}
          </button>
        )}
      </h4>
      <div>
        <Sentence text={cause} />
        <div class="examples">
          {examples.map(({ caption, picture }, index) => (
            <figure key={index}>
              <figcaption>
                <Prose text={caption} />
              </figcaption>
              <Scroller label={`${diagnostic.message}, example ${index + 1}`}>
                <pre>{picture}</pre>
              </Scroller>
            </figure>
          ))}
        </div>
      </div>
      <div>
        {cure && <Remedy cure={cure} grammar={grammar} />}
        {waysOut.map((text) => (
          <Sentence key={text} text={text} />
        ))}
      </div>
    </article>
  );
}

function Remedy({ cure, grammar }: { cure: Cure; grammar: string }): JSX.Element {
  const { advice, lines, groupings, fix } = cure;
  return (
    <>
      <Sentence text={advice} />
      <p class="difference">
        {lines.map((line, index) =>
          line.startsWith("-") ? <del key={index}>{line}</del> : <ins key={index}>{line}</ins>,
        )}
      </p>
      {fix && (
        <button type="button" class="primary" onClick={() => applyFix("grammar", grammar, fix)}>
          Apply the cure
        </button>
      )}
      {groupings.map((text) => (
        <p key={text} class="faint">
          <Prose text={text} />
        </p>
      ))}
    </>
  );
}

/** The libraries' remarks follow "note:", so they have no capital and no full stop. */
function Sentence({ text }: { text: string }): JSX.Element {
  return (
    <p>
      <Prose text={`${text.replace(/^[a-z]/, (letter) => letter.toUpperCase())}.`} />
    </p>
  );
}
