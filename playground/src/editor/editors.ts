/** What the views and the messages do to the three editors. */

import { isolateHistory } from "@codemirror/commands";
import { setDiagnostics } from "@codemirror/lint";
import { type Extension, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, ViewPlugin } from "@codemirror/view";
import { useEffect } from "preact/hooks";
import type { Diagnostic, Fix, Range } from "../engine/protocol.ts";
import type { PaneName } from "../session/session.ts";
import { type Units, unitsIn } from "./offsets.ts";

const editors = new Map<PaneName, EditorView>();
const watchers = new Set<(pane: PaneName) => void>();

const setMark = StateEffect.define<Units | undefined>();
const markedText = Decoration.mark({ class: "marked" });
const markField = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, docChanged }) {
    const effect = effects.find((it) => it.is(setMark));
    if (!effect) return docChanged ? Decoration.none : marks;
    const range = effect.value;
    const isShown = range && range.from < range.to;
    return Decoration.set(isShown ? markedText.range(range.from, range.to) : []);
  },
  provide: (field) => EditorView.decorations.from(field),
});

/** Makes an editor the one of `pane`. */
export function asPane(pane: PaneName): Extension {
  const entry = ViewPlugin.define((view) => {
    editors.set(pane, view);
    return {};
  });
  return [entry, markField];
}

/** Does nothing if the editor no longer has the `text` in which the caller's places lie. */
function withEditor(
  pane: PaneName,
  text: string,
  act: (view: EditorView, units: (range: Range) => Units) => void,
): void {
  const view = editors.get(pane);
  if (view?.state.doc.toString() === text) act(view, unitsIn(text));
}

/** Highlights a range, or none, and scrolls the editor to it. The page stays where it is. */
export function mark(pane: PaneName, text: string, range: Range | undefined): void {
  withEditor(pane, text, (view, units) => {
    const place = range && units(range);
    view.dispatch({ effects: setMark.of(place) });
    if (!place) return;
    const { top, bottom } = view.lineBlockAt(place.from);
    const { scrollTop, clientHeight } = view.scrollDOM;
    if (top < scrollTop || bottom > scrollTop + clientHeight) {
      view.scrollDOM.scrollTop = top - clientHeight / 2;
    }
  });
}

/** Calls `show` whenever the user is sent to a pane, which may be hidden. */
export function useVisits(show: (pane: PaneName) => void): void {
  useEffect(() => {
    watchers.add(show);
    return () => void watchers.delete(show);
  }, [show]);
}

export async function select(pane: PaneName, text: string, range: Range): Promise<void> {
  for (const show of watchers) show(pane);
  await new Promise(requestAnimationFrame);
  withEditor(pane, text, (view, units) => {
    const { from, to } = units(range);
    view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
    view.focus();
  });
}

/** Makes the edits as one step of the editor's history. */
export function applyFix(pane: PaneName, text: string, { edits }: Pick<Fix, "edits">): void {
  withEditor(pane, text, (view, units) => {
    const changes = edits.map((edit) => ({ ...units(edit), insert: edit.text }));
    view.dispatch({ changes, annotations: isolateHistory.of("full") });
  });
}

export function underline(pane: PaneName, text: string, diagnostics: Diagnostic[]): void {
  withEditor(pane, text, (view, units) => {
    const underlines = diagnostics.flatMap(({ severity, message, labels }) =>
      labels.map((label, index) => ({
        ...units(label),
        severity: severity === "note" || index > 0 ? ("info" as const) : severity,
        message: index === 0 ? message : label.text || message,
      })),
    );
    view.dispatch(setDiagnostics(view.state, underlines));
  });
}
