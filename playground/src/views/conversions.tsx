/** The scanner's language as a pattern and as a grammar, and whether another pattern has it too. */

import type { JSX } from "preact";
import { callForJson, callForText, scannerRequest } from "../engine/calls.ts";
import type { Request } from "../engine/protocol.ts";
import { useResult } from "../engine/result.ts";
import { TextField } from "../parts/controls.tsx";
import { Outcome } from "../parts/outcome.tsx";
import { Scroller } from "../parts/scroller.tsx";
import { quoted } from "../parts/spelling.tsx";
import type { ViewProps } from "./view.ts";

const LONGEST_TEXT = 20_000;

interface Equivalence {
  word: string | null;
  accepted_by: 1 | 2 | null;
}

export function Conversions({ session, change }: ViewProps): JSX.Element {
  const request = (view: string): Request => scannerRequest(session, "view-scanner", view);
  return (
    <Scroller label="Conversions">
      <div class="cards">
        <Conversion title="As a pattern" request={request("regex")} />
        <Conversion title="As a right-linear grammar" request={request("grammar")} />
        <article class="card">
          <h3>Does a pattern accept the same words?</h3>
          {session.scannerNotation === "flex" ? (
            <p class="faint">This compares patterns and automata. Choose one as the notation.</p>
          ) : (
            <>
              <TextField
                label="Pattern"
                hint="(a|b)*"
                value={session.rival}
                onChange={(rival) => change({ rival })}
              />
              {session.rival && (
                <Comparison request={{ ...request("equivalence"), against: session.rival }} />
              )}
            </>
          )}
        </article>
      </div>
    </Scroller>
  );
}

function Conversion({ title, request }: { title: string; request: Request }): JSX.Element {
  const result = useResult(callForText, { ...request, format: "text" });
  const shown = (text: string): string =>
    text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text;
  return (
    <article class="card">
      <h3>{title}</h3>
      <Outcome result={result}>{(text) => <pre class="wrapped">{shown(text)}</pre>}</Outcome>
    </article>
  );
}

function Comparison({ request }: { request: Request }): JSX.Element {
  const result = useResult(callForJson<Equivalence>, request);
  return (
    <Outcome result={result}>
      {({ word, accepted_by }) =>
        word === null ? (
          <p>
            <output class="badge good">equivalent</output> Both accept the same words.
          </p>
        ) : (
          <p>
            <output class="badge bad">not equivalent</output> Only{" "}
            {accepted_by === 1 ? "the scanner" : "this pattern"} accepts <code>{quoted(word)}</code>
            .
          </p>
        )
      }
    </Outcome>
  );
}
