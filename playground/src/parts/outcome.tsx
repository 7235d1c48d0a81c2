/** A result as it arrives, or the reason that there is none. */

import type { ComponentChildren, JSX } from "preact";
import { Refusal } from "../engine/calls.ts";
import type { Result } from "../engine/result.ts";
import { Message } from "./message.tsx";

const MOST_ERRORS = 3;

interface Props<Value> {
  result: Result<Value>;
  children(value: Value): ComponentChildren;
}

/** While the texts have errors, the last good result stays, faded. */
export function Outcome<Value>({ result, children }: Props<Value>): JSX.Element {
  const { value, error, isPending } = result;
  return (
    <div class="outcome" aria-busy={isPending}>
      {error && <Failure error={error} />}
      {value !== undefined && (
        <div class="value" inert={Boolean(error)}>
          {children(value)}
        </div>
      )}
      {value === undefined && !error && <p class="empty late">Working…</p>}
    </div>
  );
}

function Failure({ error }: { error: Error }): JSX.Element {
  const diagnostics = error instanceof Refusal ? error.diagnostics.slice(0, MOST_ERRORS) : [];
  return (
    <div class="failure" role="alert">
      {diagnostics.map((diagnostic, index) => (
        <Message key={index} diagnostic={diagnostic} />
      ))}
      {diagnostics.length === 0 && (
        <p class="message error">
          <strong>error:</strong> {error.message}
        </p>
      )}
    </div>
  );
}

/** Says why a view has nothing to show. */
export function Empty({ children }: { children: ComponentChildren }): JSX.Element {
  return <p class="empty">{children}</p>;
}
