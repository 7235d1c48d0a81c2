/** What the browser keeps between visits. Its storage may be full, or switched off. */

import { parseSession, type Session } from "./session.ts";

type Store = "sessionStorage" | "localStorage";

function read(store: Store, key: string): string | null {
  try {
    return window[store].getItem(`muskox.${key}`);
  } catch {
    return null;
  }
}

function write(store: Store, key: string, value: string): boolean {
  try {
    window[store].setItem(`muskox.${key}`, value);
    return true;
  } catch {
    return false;
  }
}

function readSession(store: Store, key: string): Session | undefined {
  try {
    return parseSession(read(store, key) ?? "");
  } catch {
    return undefined;
  }
}

/** What this tab showed before it was reloaded. */
export function sessionOfTab(): Session | undefined {
  return readSession("sessionStorage", "tab");
}

/** The texts that the user last edited. Opening an example or a link does not replace them. */
export function lastEdits(): Session | undefined {
  return readSession("localStorage", "edits");
}

/** Tells whether the session will survive a reload. */
export function keep(session: Session, isEdited: boolean): boolean {
  const json = JSON.stringify(session);
  if (isEdited) write("localStorage", "edits", json);
  return write("sessionStorage", "tab", json);
}

/** How the page looks, which is a matter of the screen and so in no link. */
export function preference(name: string): string | null {
  return read("localStorage", name);
}

export function keepPreference(name: string, value: string): void {
  write("localStorage", name, value);
}
