/** One of the three texts: its heading, its editor, and the messages about it. */

import { placeholder } from "@codemirror/view";
import type { ComponentChildren, JSX } from "preact";
import { useEffect } from "preact/hooks";
import type { Diagnostic } from "../engine/protocol.ts";
import type { Result } from "../engine/result.ts";
import { Message } from "../parts/message.tsx";
import type { PaneName } from "../session/session.ts";
import { Editor } from "./editor.tsx";
import { applyFix, asPane, select, underline } from "./editors.ts";
import type { LanguageName } from "./languages.ts";
import { unitsIn } from "./offsets.ts";

const MOST_MESSAGES = 50;

export interface Checked {
  /** The text that was checked. */
  text: string;
  diagnostics: Diagnostic[];
}

interface Props {
  name: PaneName;
  title: string;
  /** What the editor says while it is empty. */
  hint: string;
  text: string;
  language: LanguageName;
  checked: Result<Checked>;
  /** A narrow screen shows only one pane. */
  isChosen: boolean;
  onEdit(pane: PaneName, text: string): void;
  /** What stands beside the title. */
  children: ComponentChildren;
}

export function Pane(props: Props): JSX.Element {
  const { name, title, hint, text, language, checked, isChosen, onEdit, children } = props;
  const { value, error, isPending } = checked;
  useEffect(() => {
    if (value) underline(name, value.text, value.diagnostics);
  }, [name, value]);
  return (
    <section class={isChosen ? "pane chosen" : "pane"} aria-label={title} aria-busy={isPending}>
      <header>
        <h2>{title}</h2>
        {children}
      </header>
      <Editor
        label={`${title} text`}
        text={text}
        language={language}
        extensions={[asPane(name), placeholder(hint)]}
        onEdit={(edited) => onEdit(name, edited)}
      />
      <div class="messages" aria-live="polite">
        {error ? <p class="message error">{error.message}</p> : value && messages(name, value)}
      </div>
    </section>
  );
}

function messages(name: PaneName, { text, diagnostics }: Checked): JSX.Element[] {
  if (diagnostics.length === 0) return [];
  const units = unitsIn(text);
  const shown = diagnostics.slice(0, MOST_MESSAGES).map((diagnostic, index) => {
    const [label] = diagnostic.labels;
    const line = label && text.slice(0, units(label).from).split("\n").length;
    return (
      <Message
        key={index}
        diagnostic={{ ...diagnostic, helps: diagnostic.helps.map(forThePage) }}
        onFix={(fix) => applyFix(name, text, fix)}
        place={
          label && (
            <button type="button" class="link" onClick={() => select(name, text, label)}>
              Line {line}
            </button>
          )
        }
      />
    );
  });
  const more = diagnostics.length - shown.length;
  return more > 0
    ? [
        ...shown,
        <p key="more" class="message note">
          and {more} more
        </p>,
      ]
    : shown;
}

/** The page has a view where the command has a flag. */
function forThePage(help: string): string {
  if (help.includes("--show conflicts")) return "the view Conflicts has causes and cures";
  return help.replace(/`?--transform [\w-]+`?/, "the view Transform");
}
