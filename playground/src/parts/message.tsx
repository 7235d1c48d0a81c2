/** A diagnostic of the libraries, and their sentences in general. */

import type { ComponentChildren, JSX } from "preact";
import type { Diagnostic, Fix } from "../engine/protocol.ts";

/** A sentence in which code stands between backticks. */
export function Prose({ text }: { text: string }): JSX.Element {
  const pieces = text.split(/`([^`\n]+)`/);
  return (
    <>{pieces.map((piece, index) => (index % 2 ? <code key={index}>{piece}</code> : piece))}</>
  );
}

interface Props {
  diagnostic: Diagnostic;
  place?: ComponentChildren;
  /** Without it, fixes are not offered. */
  onFix?: (fix: Fix) => void;
}

export function Message({ diagnostic, place, onFix }: Props): JSX.Element {
  const { severity, message, notes, helps, fixes } = diagnostic;
  return (
    <div class={`message ${severity}`}>
      <p>
        {place} <strong>{severity}:</strong> <Prose text={message} />
      </p>
      {[...notes, ...helps].map((remark, index) => (
        <p key={index} class={remark.includes("\n") ? "remark lines" : "remark"}>
          <Prose text={remark} />
        </p>
      ))}
      {onFix &&
        fixes.map((fix, index) => (
          <button key={index} type="button" class="fix" onClick={() => onFix(fix)}>
            Fix: <Prose text={fix.message} />
          </button>
        ))}
    </div>
  );
}
