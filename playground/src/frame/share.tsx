/** The button that makes a link, and the dialog that shows it. */

import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { linkTo } from "../session/link.ts";
import type { Session } from "../session/session.ts";

export function Share({ session }: { session: Session }): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const [{ link, remark }, setMade] = useState({ link: "", remark: "" });
  const share = async (): Promise<void> => {
    try {
      const link = await linkTo(session);
      setMade({
        link,
        remark: (await copy(link)) ? "The link is on your clipboard." : "Copy the link from here.",
      });
    } catch (error) {
      setMade({ link: "", remark: `There is no link: ${(error as Error).message}.` });
    }
    dialog.current?.showModal();
  };
  return (
    <>
      <button type="button" class="primary" onClick={share}>
        Share
      </button>
      <dialog ref={dialog} aria-labelledby="share-title">
        <form method="dialog">
          <h2 id="share-title">A link to this page as it is now</h2>
          <p>It holds your texts, the view and its step. No server has them. {remark}</p>
          <input
            type="text"
            aria-label="Link"
            readOnly
            value={link}
            onFocus={(event) => event.currentTarget.select()}
          />
          <button type="submit">Close</button>
        </form>
      </dialog>
    </>
  );
}

/** A browser may refuse, and has no clipboard for a page that came over plain HTTP. */
async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}
