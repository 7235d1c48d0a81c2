import type { Session } from "../session/session.ts";

/** What each view is given. */
export interface ViewProps {
  session: Session;
  change(fields: Partial<Session>): void;
}
