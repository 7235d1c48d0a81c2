/** The grammar after some transformations, which can take the place of the original. */

import type { JSX } from "preact";
import { Editor } from "../editor/editor.tsx";
import { applyFix } from "../editor/editors.ts";
import { call, grammarRequest, textOf } from "../engine/calls.ts";
import type { Diagnostic, Request } from "../engine/protocol.ts";
import { useResult } from "../engine/result.ts";
import { Message } from "../parts/message.tsx";
import { Empty, Outcome } from "../parts/outcome.tsx";
import type { ViewProps } from "./view.ts";

const MOST_REMARKS = 20;

const STEPS = new Map([
  ["expand", "Expand operators"],
  ["useless", "Useless symbols"],
  ["epsilon", "Empty rules"],
  ["cycles", "Cycles"],
  ["left-recursion", "Left recursion"],
  ["left-factor", "Left factoring"],
  ["chomsky", "Chomsky normal form"],
]);

interface Transformed {
  original: string;
  text: string;
  remarks: Diagnostic[];
}

async function load(request: Request, signal: AbortSignal): Promise<Transformed> {
  const reply = await call(request, signal);
  return { original: request.grammar ?? "", text: textOf(reply), remarks: reply.grammar ?? [] };
}

export function TransformView({ session, change }: ViewProps): JSX.Element {
  const chosen = [...new Set(session.transformations.split(","))].filter((it) => STEPS.has(it));
  const toggle = (step: string): void => {
    const steps = chosen.includes(step) ? chosen.filter((it) => it !== step) : [...chosen, step];
    change({ transformations: steps.join(",") });
  };
  const request = grammarRequest(session, "view-grammar", "transformed");
  return (
    <>
      <fieldset
        class="toolbar toggles"
        aria-label="Transformations, in the order of their choosing"
      >
        {Array.from(STEPS, ([step, name]) => (
          <button
            key={step}
            type="button"
            aria-pressed={chosen.includes(step)}
            onClick={() => toggle(step)}
          >
            {chosen.includes(step) && <span class="order">{chosen.indexOf(step) + 1}</span>}
            {name}
          </button>
        ))}
      </fieldset>
      {chosen.length === 0 ? (
        <Empty>Choose some steps. They run in that order, and the language stays the same.</Empty>
      ) : (
        <Rewritten request={{ ...request, argument: chosen.join(",") }} />
      )}
    </>
  );
}

function Rewritten({ request }: { request: Request }): JSX.Element {
  const result = useResult(load, request);
  const language = request.grammarName?.endsWith(".y") ? "bison" : "courseNotes";
  return (
    <Outcome result={result}>
      {({ original, text, remarks }) => (
        <>
          <div class="toolbar">
            <button
              type="button"
              class="primary"
              onClick={() =>
                applyFix("grammar", original, { edits: [{ start: 0, end: Infinity, text }] })
              }
            >
              Replace the grammar
            </button>
            <p class="faint">Undo in its editor brings the old one back.</p>
          </div>
          <Editor label="Transformed grammar" text={text} language={language} />
          <div class="messages">
            {remarks.slice(0, MOST_REMARKS).map((remark, index) => (
              <Message key={index} diagnostic={remark} />
            ))}
          </div>
        </>
      )}
    </Outcome>
  );
}
