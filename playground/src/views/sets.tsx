/** Nullable, FIRST and FOLLOW, as they fill round by round. */

import type { ComponentChildren, JSX } from "preact";
import { callForJson, grammarRequest } from "../engine/calls.ts";
import type { Request } from "../engine/protocol.ts";
import { useResult } from "../engine/result.ts";
import type { Addition, First, Sets } from "../engine/views.ts";
import { TextField } from "../parts/controls.tsx";
import { Download } from "../parts/download.tsx";
import { Listing } from "../parts/listing.tsx";
import { Outcome } from "../parts/outcome.tsx";
import { ruleText, Tokens } from "../parts/spelling.tsx";
import { Stepper, stepWithin } from "../parts/stepper.tsx";
import type { ViewProps } from "./view.ts";

export function SetsView({ session, change }: ViewProps): JSX.Element {
  const request = grammarRequest(session, "view-grammar", "sets");
  const result = useResult(callForJson<Sets>, request);
  const last = result.value?.steps.length ?? 0;
  const step = stepWithin(session.setsStep, last);
  return (
    <>
      <div class="toolbar">
        <Stepper step={step} last={last} onStep={(setsStep) => change({ setsStep })} />
        <TextField
          label="FIRST of"
          hint="some symbols"
          value={session.sequence}
          onChange={(sequence) => change({ sequence })}
        />
        {session.sequence.trim() && (
          <FirstOf request={{ ...request, view: "first", argument: session.sequence }} />
        )}
        <Download name="sets" request={request} />
      </div>
      <Outcome result={result}>
        {(sets) => (
          <div class="columns">
            <div class="column">
              <SetsSoFar sets={sets} step={step} isWorking={session.setsStep >= 0} />
            </div>
            <div class="column">
              <Listing
                label="Rounds"
                headings={["Round", "Set", "Gains", "By"]}
                items={sets.steps}
                cells={(addition) => roundCells(sets, addition)}
                current={session.setsStep >= 0 && step > 0 ? step - 1 : undefined}
                onChoose={(index) => change({ setsStep: index + 1 })}
              />
            </div>
          </div>
        )}
      </Outcome>
    </>
  );
}

interface SoFarProps {
  sets: Sets;
  /** How many additions have been made. */
  step: number;
  /** Whether the last of them is highlighted. */
  isWorking: boolean;
}

function SetsSoFar({ sets: { rules, steps }, step, isWorking }: SoFarProps): JSX.Element {
  const names = [...new Set(rules.map((rule) => rule.left))].slice(1);
  const members = new Map<string, string[]>();
  for (const { set, nonterminal, added } of steps.slice(0, step)) {
    const key = `${set} ${nonterminal}`;
    members.set(key, [...(members.get(key) ?? []), ...added]);
  }
  const latest = isWorking ? steps[step - 1] : undefined;
  const cell = (set: Addition["set"], name: string): JSX.Element => (
    <Tokens
      tokens={members.get(`${set} ${name}`) ?? []}
      fresh={latest?.set === set && latest.nonterminal === name ? latest.added : undefined}
    />
  );
  return (
    <Listing
      label="Sets"
      headings={["Nonterminal", "Nullable", "FIRST", "FOLLOW"]}
      items={names}
      cells={(name) => [
        name,
        members.has(`nullable ${name}`) ? "yes" : "no",
        cell("first", name),
        cell("follow", name),
      ]}
      current={latest && names.indexOf(latest.nonterminal)}
    />
  );
}

function roundCells({ rules }: Sets, addition: Addition): ComponentChildren[] {
  const { set, round, rule, nonterminal, added } = addition;
  const isNullable = set === "nullable";
  return [
    round,
    isNullable ? "nullable" : `${set.toUpperCase()}(${nonterminal})`,
    isNullable ? nonterminal : <Tokens key="added" tokens={added} />,
    rules[rule]?.left === rules[0]?.left ? "the start symbol" : ruleText(rules[rule]),
  ];
}

function FirstOf({ request }: { request: Request }): JSX.Element {
  const result = useResult(callForJson<First>, request);
  return (
    <Outcome result={result}>
      {({ first, nullable }) => (
        <output aria-label="FIRST of the symbols">
          <Tokens tokens={first} /> {nullable && <span class="badge">nullable</span>}
        </output>
      )}
    </Outcome>
  );
}
