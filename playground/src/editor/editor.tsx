/** CodeMirror, as a component. Tab is left to move the focus. */

import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { searchKeymap } from "@codemirror/search";
import { Compartment, EditorState, type Extension } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { colours, LANGUAGES, type LanguageName } from "./languages.ts";

interface Props {
  label: string;
  text: string;
  language: LanguageName;
  /** Those of the first rendering count. */
  extensions?: Extension;
  /** Without it the text can only be read. */
  onEdit?: (text: string) => void;
}

const languageSlot = new Compartment();

export function Editor(props: Props): JSX.Element {
  const { text, language } = props;
  const parent = useRef<HTMLDivElement>(null);
  const [view] = useState(() => new EditorView({ state: firstState(props) }));

  useLayoutEffect(() => {
    parent.current?.append(view.dom);
    return () => view.destroy();
  }, [view]);

  useLayoutEffect(() => {
    const { doc } = view.state;
    if (doc.toString() !== text)
      view.dispatch({ changes: { from: 0, to: doc.length, insert: text } });
  }, [view, text]);

  useLayoutEffect(() => {
    view.dispatch({ effects: languageSlot.reconfigure(LANGUAGES[language]) });
  }, [view, language]);

  return <div class="editor" ref={parent} />;
}

function firstState({ label, text, extensions = [], onEdit }: Props): EditorState {
  return EditorState.create({
    doc: text,
    extensions: [
      lineNumbers(),
      highlightSpecialChars(),
      history(),
      bracketMatching(),
      keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap]),
      colours,
      languageSlot.of([]),
      EditorState.readOnly.of(!onEdit),
      EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
      EditorView.updateListener.of((update) => {
        if (update.docChanged) onEdit?.(update.state.doc.toString());
      }),
      extensions,
    ],
  });
}
