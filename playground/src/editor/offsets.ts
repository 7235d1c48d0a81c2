/** The libraries count the bytes of UTF-8, and JavaScript the units of UTF-16. */

import type { Range } from "../engine/protocol.ts";

export interface Units {
  from: number;
  to: number;
}

/** Converts ranges of `text`. What lies past its end is moved there. */
export function unitsIn(text: string): (range: Range) => Units {
  const units: number[] = [];
  let unit = 0;
  for (const character of text) {
    const code = character.codePointAt(0) ?? 0;
    const bytes = code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    for (let byte = 0; byte < bytes; byte += 1) units.push(unit);
    unit += character.length;
  }
  return ({ start, end }) => ({ from: units[start] ?? unit, to: units[end] ?? unit });
}
