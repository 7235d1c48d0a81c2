/** The scanner, the grammar and the input, side by side. */

import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { call, grammarRequest, inputRequest, scannerRequest, scansInput } from "../engine/calls.ts";
import type { Request } from "../engine/protocol.ts";
import { useResult } from "../engine/result.ts";
import type { Parse } from "../engine/views.ts";
import { Segments, Select } from "../parts/controls.tsx";
import type { Current } from "../session/current.ts";
import { CHOICES, type PaneName } from "../session/session.ts";
import { useVisits } from "./editors.ts";
import { type Checked, Pane } from "./pane.tsx";

const TITLES = { scanner: "Scanner", grammar: "Grammar", input: "Input" };

interface Verdict extends Checked {
  /** Missing if the input was not parsed. */
  isAccepted?: boolean;
  starts?: string[];
}

/** An empty scanner or grammar is no fault: many examples need only one of them. */
async function check([pane, request]: [PaneName, Request], signal: AbortSignal): Promise<Verdict> {
  const text = request[pane] ?? "";
  const subject = pane === "input" ? request.grammar : text;
  if (!subject?.trim()) return { text, diagnostics: [] };
  const reply = await call(request, signal);
  const parse = reply.text ? (JSON.parse(reply.text) as Parse) : undefined;
  const { [pane]: diagnostics = [], starts = [] } = reply;
  return { text, diagnostics, starts, ...(parse && { isAccepted: parse.accepted }) };
}

export function Panes({ session, change, edit }: Current): JSX.Element {
  const [chosen, choose] = useState<PaneName>(session.grammar ? "grammar" : "scanner");
  useVisits(choose);
  const checked = {
    scanner: useResult(check, ["scanner", scannerRequest(session, "check-scanner")]),
    grammar: useResult(check, ["grammar", grammarRequest(session, "check-grammar")]),
    input: useResult(check, ["input", inputRequest(session, "parse")]),
  };
  const common = (name: PaneName) => ({
    name,
    title: TITLES[name],
    text: session[name],
    checked: checked[name],
    isChosen: name === chosen,
    onEdit: edit,
  });
  const isAccepted = checked.input.error ? undefined : checked.input.value?.isAccepted;
  const starts = checked.grammar.value?.starts;
  useEffect(() => {
    if (starts && session.start && !starts.includes(session.start)) change({ start: "" });
  }, [starts, session.start, change]);
  return (
    <div class="panes" id="panes">
      <Segments label="Text to edit" names={TITLES} value={chosen} onChange={choose} />
      <Pane
        {...common("scanner")}
        hint="Without a scanner, the input is the names of tokens."
        language={session.scannerNotation === "flex" ? "flex" : "plain"}
      >
        <Select
          label="Notation of the scanner"
          isLabelHidden
          names={CHOICES.scannerNotation}
          value={session.scannerNotation}
          onChange={(scannerNotation) => change({ scannerNotation })}
        />
      </Pane>
      <Pane
        {...common("grammar")}
        hint="Write a grammar here, or open an example."
        language={session.grammarNotation === "y" ? "bison" : "courseNotes"}
      >
        <Select
          label="Notation of the grammar"
          isLabelHidden
          names={CHOICES.grammarNotation}
          value={session.grammarNotation}
          onChange={(grammarNotation) => change({ grammarNotation })}
        />
      </Pane>
      <Pane {...common("input")} hint="The text to scan and parse." language="plain">
        {session.grammar && !scansInput(session) && <span class="faint">names of tokens</span>}
        {starts && starts.length > 1 && (
          <Select
            label="Start symbol"
            isLabelHidden
            names={Object.fromEntries(starts.map((name) => [name, name]))}
            value={session.start || (starts[0] ?? "")}
            onChange={(start) => change({ start })}
          />
        )}
        {isAccepted !== undefined && (
          <output class={isAccepted ? "badge good" : "badge bad"}>
            {isAccepted ? "accepted" : "rejected"}
          </output>
        )}
      </Pane>
    </div>
  );
}
