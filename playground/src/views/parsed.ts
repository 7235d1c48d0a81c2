/** A parse with its tokens, which the views Parse and Repairs both begin with. */

import { unitsIn } from "../editor/offsets.ts";
import { call, inputRequest, textOf } from "../engine/calls.ts";
import type { Diagnostic, Range, Request } from "../engine/protocol.ts";
import type { Parse } from "../engine/views.ts";
import type { Session } from "../session/session.ts";
import { type Growth, grow } from "../trees/growth.ts";

/** The steps of a longer input are not asked for. Its verdict and its errors still are. */
export const MOST_TOKENS = 2_000;

export interface Parsed {
  input: string;
  parse: Parse;
  tokens: Range[];
  /** The text of each of them. */
  texts: string[];
  growth: Growth;
  diagnostics: Diagnostic[];
}

export function stepsRequest(session: Session): Request {
  return { ...inputRequest(session, "parse"), steps: true, tree: true };
}

export async function loadParse(request: Request, signal: AbortSignal): Promise<Parsed> {
  const { steps: _steps, tree: _tree, ...plain } = request;
  const verdict = await call(plain, signal);
  const tokens = verdict.tokens ?? [];
  const reply = tokens.length > MOST_TOKENS ? verdict : await call(request, signal);
  const parse = JSON.parse(textOf(reply)) as Parse;
  const input = request.input ?? "";
  const texts = tokens.map(unitsIn(input)).map(({ from, to }) => input.slice(from, to));
  const growth = grow(parse.steps ?? [], parse.rules ?? [], request.scanner ? texts : []);
  return { input, parse, tokens, texts, growth, diagnostics: reply.input ?? [] };
}
