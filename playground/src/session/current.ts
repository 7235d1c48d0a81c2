/** The session on the page: where it comes from, how it changes, and where it is kept. */

import { useCallback, useEffect, useLayoutEffect, useState } from "preact/hooks";
import { FIRST_EXAMPLE } from "./examples.ts";
import { holdsSession, readLink } from "./link.ts";
import { AT_LAST_STEPS, type PaneName, type Session } from "./session.ts";
import { keep, lastEdits, sessionOfTab } from "./storage.ts";

export interface Opened {
  session: Session;
  /** What went wrong on the way, for the user. */
  notice: string;
}

export interface Current extends Opened {
  /** Counts the sessions that were opened. Editors and views begin afresh with each. */
  generation: number;
  open(session: Session): void;
  change(fields: Partial<Session>): void;
  edit(pane: PaneName, text: string): void;
  tell(notice: string): void;
}

/** The session of the link in the address, or else the one that was kept, or else an example. */
export async function openAddress(): Promise<Opened> {
  const { hash, pathname, search } = location;
  const session = sessionOfTab() ?? lastEdits() ?? FIRST_EXAMPLE;
  if (!holdsSession(hash)) return { session, notice: "" };
  // The address would otherwise bring the link's texts back over later edits, at each reload.
  history.replaceState(null, "", pathname + search);
  try {
    return { session: await readLink(hash), notice: "" };
  } catch (error) {
    return { session, notice: `The link cannot be opened: ${(error as Error).message}.` };
  }
}

export function useCurrent(first: Opened): Current {
  const [state, setState] = useState({ ...first, generation: 0, isEdited: false });
  const show = useCallback((opened: Opened): void => {
    setState((last) => ({ ...opened, generation: last.generation + 1, isEdited: false }));
  }, []);
  const tell = useCallback((notice: string) => setState((last) => ({ ...last, notice })), []);
  const change = useCallback((fields: Partial<Session>): void => {
    setState((last) => ({ ...last, session: { ...last.session, ...fields } }));
  }, []);
  const edit = useCallback((pane: PaneName, text: string): void => {
    setState((last) => {
      const session = { ...last.session, ...AT_LAST_STEPS, example: "", [pane]: text };
      return { ...last, session, isEdited: true };
    });
  }, []);

  useEffect(() => {
    const follow = async (): Promise<void> => {
      if (holdsSession(location.hash)) show(await openAddress());
    };
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, [show]);

  const { session, isEdited } = state;
  useLayoutEffect(() => {
    if (!keep(session, isEdited) && isEdited) {
      tell("This browser does not keep your work. Share makes a link that holds it.");
    }
  }, [session, isEdited, tell]);

  return { ...state, open: (session) => show({ session, notice: "" }), change, edit, tell };
}
