/** The matches of the scanner in the input. */

import type { ComponentChildren, JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { mark } from "../editor/editors.ts";
import { call, Refusal, scannerRequest, textOf } from "../engine/calls.ts";
import type { Request } from "../engine/protocol.ts";
import { useResult } from "../engine/result.ts";
import type { Match } from "../engine/views.ts";
import { Download } from "../parts/download.tsx";
import { Listing } from "../parts/listing.tsx";
import { Empty, Outcome } from "../parts/outcome.tsx";
import { counted, cut, quoted, Tokens } from "../parts/spelling.tsx";
import type { ViewProps } from "./view.ts";

const HEADINGS = ["Place", "Text", "Token", "Rule", "Condition", "Minimal DFA", "Backs up"];

interface Scan {
  input: string;
  matches: Match[];
}

async function load(request: Request, signal: AbortSignal): Promise<Scan> {
  const reply = await call(request, signal);
  if (reply.scanner?.some((it) => it.severity === "error")) throw new Refusal(reply);
  const { matches } = JSON.parse(textOf(reply)) as Pick<Scan, "matches">;
  return { input: request.input ?? "", matches };
}

export function TokensView({ session }: ViewProps): JSX.Element {
  if (session.scannerNotation === "automaton") {
    return <Empty>An automaton has no tokens. The view Automata runs a word through it.</Empty>;
  }
  const request = { ...scannerRequest(session, "scan"), input: session.input, steps: true };
  return <Matches request={request} />;
}

function Matches({ request }: { request: Request }): JSX.Element {
  const result = useResult(load, request);
  const [chosen, choose] = useState<number>();
  const scan = result.value;
  useEffect(() => {
    if (!scan) return;
    mark("input", scan.input, scan.matches[chosen ?? -1]);
    return () => mark("input", scan.input, undefined);
  }, [scan, chosen]);
  const tokens = scan?.matches.filter((match) => match.token !== null).length ?? 0;
  return (
    <>
      <div class="toolbar">
        <p>
          The longest match wins, and then the earlier rule. This gives {counted(tokens, "token")}.
        </p>
        <Download name="tokens" request={request} formats={["text", "markdown", "latex", "json"]} />
      </div>
      <Outcome result={result}>
        {({ matches }) => (
          <Listing
            label="Matches"
            headings={HEADINGS}
            items={matches}
            cells={cells}
            current={chosen}
            onChoose={choose}
          />
        )}
      </Outcome>
    </>
  );
}

function cells(match: Match): ComponentChildren[] {
  const { line, column, text, token, rule, condition, path = [], backed_up } = match;
  const isUnmatched = rule === null && text !== "";
  const remark = isUnmatched ? (
    <span class="badge bad">no match</span>
  ) : (
    <span class="faint">none</span>
  );
  return [
    `${line}:${column}`,
    quoted(text),
    token === null ? remark : <Tokens key="token" tokens={[token]} />,
    rule,
    condition,
    cut(path).join(" → "),
    backed_up ? counted(backed_up, "byte") : "",
  ];
}
