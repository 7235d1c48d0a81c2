/** A session as the fragment of an address, which no server sees: JSON, deflated, in Base64. */

import { parseSession, type Session } from "./session.ts";

const PREFIX = "#session=";
/** In bytes. A short link could otherwise unpack to gigabytes. */
const LARGEST_SESSION = 2 << 20;

export async function linkTo(session: Session): Promise<string> {
  const json = new Blob([JSON.stringify(session)]);
  if (json.size > LARGEST_SESSION) throw tooLarge();
  const packed = json.stream().pipeThrough(new CompressionStream("deflate-raw"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  const fragment = base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return new URL(PREFIX + fragment, location.href).href;
}

export function holdsSession(fragment: string): boolean {
  return fragment.startsWith(PREFIX);
}

/** The message of an error goes on from "The link cannot be opened: ". */
export async function readLink(fragment: string): Promise<Session> {
  let size = 0;
  const bounded = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller): void {
      size += chunk.length;
      if (size > LARGEST_SESSION) throw tooLarge();
      controller.enqueue(chunk);
    },
  });
  try {
    const base64 = fragment.slice(PREFIX.length).replaceAll("-", "+").replaceAll("_", "/");
    const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
    const unpacked = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate-raw"));
    return parseSession(await new Response(unpacked.pipeThrough(bounded)).text());
  } catch {
    throw size > LARGEST_SESSION ? tooLarge() : new Error("it is damaged, or was cut short");
  }
}

function tooLarge(): Error {
  return new Error(`the texts are larger than a link's limit of ${LARGEST_SESSION >> 20} MiB`);
}
