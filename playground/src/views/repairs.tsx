/** The tokens that the parser inserts and deletes to get past each error, and the tree it then has. */

import type { JSX } from "preact";
import { applyFix, select } from "../editor/editors.ts";
import { useResult } from "../engine/result.ts";
import type { ParseError } from "../engine/views.ts";
import { Download } from "../parts/download.tsx";
import { Prose } from "../parts/message.tsx";
import { Empty, Outcome } from "../parts/outcome.tsx";
import { Scroller, usePage } from "../parts/scroller.tsx";
import { counted, Tokens } from "../parts/spelling.tsx";
import { Tree } from "../trees/tree.tsx";
import { loadParse, type Parsed, stepsRequest } from "./parsed.ts";
import type { ViewProps } from "./view.ts";

const ERRORS_ON_A_PAGE = 30;
/** This many tokens are shown on each side of a repair. */
const CONTEXT = 4;

export function RepairsView({ session, change }: ViewProps): JSX.Element {
  // Only an LR parser repairs.
  const method = session.method === "ll1" ? "lalr" : session.method;
  const request = stepsRequest({ ...session, method, recovery: "repair" });
  const result = useResult(loadParse, request);
  return (
    <Outcome result={result}>
      {(parsed) => {
        const { errors = [], steps = [] } = parsed.parse;
        if (errors.length === 0) {
          return <Empty>The input has no syntax error. Break it, and the parser repairs it.</Empty>;
        }
        const parseStep = steps.findIndex(({ action }) => action === "error");
        return (
          <>
            <div class="toolbar">
              <h3>{counted(errors.length, "error")}</h3>
              <p class="faint">The parser inserts and deletes tokens, and goes on.</p>
              <button
                type="button"
                onClick={() => change({ view: "parse", method, recovery: "repair", parseStep })}
              >
                Step through it
              </button>
              <Download name="repairs" request={request} />
            </div>
            <div class="columns">
              <div class="column">
                <Errors parsed={parsed} errors={errors} />
              </div>
              {steps.length > 0 && <Tree label="Repaired tree" roots={parsed.growth.roots} />}
            </div>
          </>
        );
      }}
    </Outcome>
  );
}

function Errors({ parsed, errors }: { parsed: Parsed; errors: ParseError[] }): JSX.Element {
  const page = usePage(errors, ERRORS_ON_A_PAGE);
  return (
    <>
      <Scroller label="Errors">
        <div class="cards single">
          {page.items.map(([error, index]) => (
            <Repair key={index} parsed={parsed} error={error} />
          ))}
        </div>
      </Scroller>
      {page.turner}
    </>
  );
}

function Repair({ parsed, error }: { parsed: Parsed; error: ParseError }): JSX.Element {
  const { input, tokens, texts, diagnostics } = parsed;
  const { position, found, expected, repair = [] } = error;
  const token = tokens[position];
  const diagnostic = diagnostics.find(
    ({ severity, labels }) => severity === "error" && labels[0]?.start === token?.start,
  );
  const [fix] = diagnostic?.fixes ?? [];
  let next = position;
  const edits = repair.map(({ insert, keep }, index) => {
    if (insert !== undefined) return <ins key={index}>{insert}</ins>;
    const text = texts[next++];
    return keep === undefined ? <del key={index}>{text}</del> : <span key={index}>{text}</span>;
  });
  return (
    <article class="card">
      <h4>
        <span>
          Unexpected <code>{found ?? texts[position]}</code>
        </span>
        {token && (
          <button type="button" class="link" onClick={() => select("input", input, token)}>
            Show in the input
          </button>
        )}
      </h4>
      <p class="repaired">
        <span>{texts.slice(Math.max(0, position - CONTEXT), position).join(" ")}</span>
        {edits}
        <span>{texts.slice(next, next + CONTEXT).join(" ")}</span>
      </p>
      <p>
        <span class="faint">Expected</span> <Tokens tokens={expected} />
      </p>
      {fix && (
        <button type="button" class="primary" onClick={() => applyFix("input", input, fix)}>
          Apply: <Prose text={fix.message} />
        </button>
      )}
    </article>
  );
}
