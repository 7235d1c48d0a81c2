/** The classes that the grammar belongs to, and its shortest sentences. */

import type { ComponentChildren, JSX } from "preact";
import { callForJson, grammarRequest } from "../engine/calls.ts";
import type { Request } from "../engine/protocol.ts";
import { useResult } from "../engine/result.ts";
import type { Classes, GrammarClass, Sentences } from "../engine/views.ts";
import { Download } from "../parts/download.tsx";
import { Listing } from "../parts/listing.tsx";
import { Outcome } from "../parts/outcome.tsx";
import { wordText } from "../parts/spelling.tsx";
import type { ViewProps } from "./view.ts";

const CLASSES: [GrammarClass, string][] = [
  ["ll1", "LL(1)"],
  ["lr0", "LR(0)"],
  ["slr", "SLR(1)"],
  ["lalr", "LALR(1)"],
  ["lr1", "LR(1)"],
  ["regular", "regular"],
];

export function LanguageView({ session }: ViewProps): JSX.Element {
  const request = (view: string): Request => ({
    ...grammarRequest(session, "view-grammar", view),
    ...(session.start && { start: session.start }),
  });
  // The search for classes may be long, so it is asked for last.
  const sentences = useResult(callForJson<Sentences>, request("sentences"));
  const classes = useResult(callForJson<Classes>, request("class"));
  return (
    <div class="columns">
      <div class="column">
        <div class="toolbar">
          <h3>Classes, precedence aside</h3>
          <Download name="classes" request={request("class")} />
        </div>
        <Outcome result={classes}>
          {(classes) => (
            <Listing
              label="Classes"
              headings={["Class", "Member", "Reason"]}
              items={rows(classes)}
              cells={(row) => row}
            />
          )}
        </Outcome>
      </div>
      <div class="column">
        <div class="toolbar">
          <h3>{sentences.value?.complete ? "All the sentences" : "The shortest sentences"}</h3>
          <Download name="sentences" request={request("sentences")} />
        </div>
        <Outcome result={sentences}>
          {({ sentences }) => (
            <Listing
              label="Sentences"
              headings={["Length", "Sentence"]}
              items={sentences}
              cells={(tokens) => [tokens.length, wordText(tokens)]}
            />
          )}
        </Outcome>
      </div>
    </div>
  );
}

function rows(classes: Classes): ComponentChildren[][] {
  const { reasons, ambiguous, ambiguous_sentence: sentence } = classes;
  const search = ambiguous === null ? "a bounded search found no sentence with two trees" : "";
  return [
    ...CLASSES.map(([key, name]) => [name, answer(classes[key]), reasons[key]]),
    [
      "unambiguous",
      answer(ambiguous === null ? null : !ambiguous),
      sentence ? `two trees for ${wordText(sentence)}` : search,
    ],
  ];
}

function answer(isMember: boolean | null): JSX.Element {
  if (isMember === null) return <span class="badge">unknown</span>;
  return <span class={isMember ? "badge good" : "badge bad"}>{isMember ? "yes" : "no"}</span>;
}
