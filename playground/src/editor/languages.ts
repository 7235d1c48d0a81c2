/** Colours for the editors. These only guess from the look of a line; the libraries do the reading. */

import {
  HighlightStyle,
  StreamLanguage,
  type StringStream,
  syntaxHighlighting,
} from "@codemirror/language";
import { cpp } from "@codemirror/legacy-modes/mode/clike";
import { rust } from "@codemirror/legacy-modes/mode/rust";
import type { Extension } from "@codemirror/state";
import { tags } from "@lezer/highlight";

interface Place {
  /** How many `%%` lie behind. */
  section: number;
  /** How many braces of code are open. */
  depth: number;
  inComment: boolean;
}

type Colour = string | null;

const QUOTED = /^"(?:[^"\\]|\\.)*"|^'(?:[^'\\]|\\.[^']{0,8})'/;

function comment(stream: StringStream, place: Place): boolean {
  if (!place.inComment && stream.match(/^\/\/.*/)) return true;
  if (!place.inComment && !stream.match("/*")) return false;
  place.inComment = !stream.match(/^.*?\*\//);
  if (place.inComment) stream.skipToEnd();
  return true;
}

/** What flex and Bison share: sections, directives and the brackets of the prologue. */
function directive(stream: StringStream, place: Place): boolean {
  if (stream.sol() && stream.match("%%")) place.section += 1;
  else if (stream.match("%{")) place.depth = 1;
  else if (stream.match("%}")) place.depth = 0;
  else return place.depth === 0 && place.section < 2 && Boolean(stream.match(/^%[\w-]+/));
  return true;
}

/** A piece of an action, in C, C++ or Rust. */
function code(stream: StringStream, place: Place): Colour {
  if (stream.match(QUOTED)) return "string";
  if (stream.match(/^[$@](?:\$|\w+)/)) return "number";
  if (stream.match(/^[A-Z][A-Z_\d]+\b/)) return "atom";
  if (stream.match(/^\w+/)) return null;
  const character = stream.next();
  if (character === "{") place.depth += 1;
  if (character === "}") place.depth = Math.max(0, place.depth - 1);
  return null;
}

function bison(stream: StringStream, place: Place): Colour {
  if (comment(stream, place)) return "comment";
  if (directive(stream, place)) return "keyword";
  if (place.depth > 0 || place.section > 1 || stream.peek() === "{") return code(stream, place);
  if (stream.match(QUOTED) || stream.match(/^[A-Z][A-Z_\d]*\b/)) return "atom";
  if (stream.match(/^<.*?>+/)) return "typeName";
  if (stream.match(/^[A-Za-z_][\w.-]*/)) return place.section === 1 ? "variableName" : null;
  stream.next();
  return null;
}

function flex(stream: StringStream, place: Place): Colour {
  const opensLine = stream.sol() && place.depth === 0 && !place.inComment;
  if (!place.inComment && directive(stream, place)) return "keyword";
  if (opensLine && place.section === 0 && stream.match(/^[A-Za-z_][\w-]*/)) return "variableName";
  const isDefined = place.section === 0 && place.depth === 0 && /^\w\S*\s+$/.test(before(stream));
  const isPattern = (opensLine && place.section === 1) || (isDefined && !place.inComment);
  const pattern = /^(?:"(?:[^"\\]|\\.)*"|\[\^?\]?(?:\[:\w+:\]|[^\]\\]|\\.)*\]|\\.|\S)+/;
  if (isPattern && stream.match(pattern)) return "string";
  return comment(stream, place) ? "comment" : code(stream, place);
}

function before(stream: StringStream): string {
  return stream.string.slice(0, Math.min(stream.pos, 200));
}

function courseNotes(stream: StringStream): Colour {
  if (stream.sol() && stream.match(/^\s*(?:#|\/\/).*/)) return "comment";
  if (stream.match(/^\(\*.*?\*\)/)) return "comment";
  if (stream.sol() && stream.match(/^\s*[^\s=:→-]+(?=\s*(?:->|→|::=|=))/)) return "variableName";
  if (stream.match(/^(?:->|→|::=|\||ε)/)) return "keyword";
  if (stream.match(/^"[^"]*"|^'[^'\s]+'/)) return "atom";
  if (!stream.match(/^\w+'*/)) stream.next();
  return null;
}

function language(token: (stream: StringStream, place: Place) => Colour): Extension {
  return StreamLanguage.define<Place>({
    startState: () => ({ section: 0, depth: 0, inComment: false }),
    token: (stream, place) => (stream.eatSpace() ? null : token(stream, place)),
  });
}

export const LANGUAGES = {
  flex: language(flex),
  bison: language(bison),
  courseNotes: language(courseNotes),
  c: StreamLanguage.define(cpp),
  rust: StreamLanguage.define(rust),
  plain: [],
} satisfies Record<string, Extension>;

export type LanguageName = keyof typeof LANGUAGES;

export const colours: Extension = syntaxHighlighting(
  HighlightStyle.define([
    { tag: tags.comment, color: "var(--faint)", fontStyle: "italic" },
    { tag: [tags.keyword, tags.meta], color: "var(--keyword)" },
    { tag: tags.string, color: "var(--good)" },
    { tag: [tags.atom, tags.number], color: "var(--token)" },
    { tag: tags.typeName, color: "var(--faint)" },
    { tag: tags.variableName, color: "var(--accent)" },
  ]),
);
