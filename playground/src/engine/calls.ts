/** Calls of the libraries and of Graphviz, and the requests that a session makes. */

import { grammarName, type Session, scannerName } from "../session/session.ts";
import type { Diagnostic, Limits, Reply, Request } from "./protocol.ts";
import { Runner } from "./runner.ts";

/** Lower than the commands' defaults, so that a phone can reach them. */
const LIMITS: Limits = {
  states: 10_000,
  nfaStates: 200_000,
  symbols: 100_000,
  steps: 3_000_000,
  nesting: 100,
  shown: 20,
};

const libraries = new Runner<Reply>("libraries.worker.js");
const graphviz = new Runner<string>("graphviz.worker.js");

/** The errors that kept a view from being made. */
export class Refusal extends Error {
  readonly diagnostics: Diagnostic[];

  constructor({ scanner = [], grammar = [], input = [] }: Reply) {
    super("the texts have errors");
    this.diagnostics = [...scanner, ...grammar, ...input].filter((it) => it.severity === "error");
  }
}

export function call(request: Request, signal: AbortSignal): Promise<Reply> {
  // Half of a surrogate pair is no character, and Rust would refuse it.
  const wellFormed = (_: string, value: unknown): unknown =>
    typeof value === "string" ? value.toWellFormed() : value;
  return libraries.run(JSON.stringify(request, wellFormed), signal);
}

/** The text of a view, or a `Refusal`. */
export function textOf(reply: Reply): string {
  if (!reply.text) throw new Refusal(reply);
  return reply.text;
}

export async function callForText(request: Request, signal: AbortSignal): Promise<string> {
  return textOf(await call(request, signal));
}

export async function callForJson<View>(request: Request, signal: AbortSignal): Promise<View> {
  return JSON.parse(await callForText(request, signal)) as View;
}

/** The SVG of the view that `request` asks for. */
export async function drawGraph(request: Request, signal: AbortSignal): Promise<string> {
  const dot = await callForText({ ...request, format: "dot" }, signal);
  // The libraries fit a graph to an upright sheet of paper, but a screen is wide and can scroll.
  return graphviz.run(dot.replace(/\}\s*$/, 'rankdir=LR; size=""}'), signal);
}

export function grammarRequest(session: Session, call: Request["call"], view?: string): Request {
  const { grammar, method, textbook } = session;
  const request = { call, limits: LIMITS, grammar, method, textbook };
  return { ...request, grammarName: grammarName(session), ...(view && { view }) };
}

export function scannerRequest(session: Session, call: Request["call"], view?: string): Request {
  const { scanner, scannerNotation, textbook } = session;
  const request = { call, limits: LIMITS, scanner, scannerNotation, textbook };
  return { ...request, scannerName: scannerName(session), ...(view && { view }) };
}

/** Whether the input is real text for the scanner. If not, it is the names of tokens. */
export function scansInput({ scanner, scannerNotation }: Session): boolean {
  return scannerNotation === "flex" && scanner.trim() !== "";
}

export function inputRequest(session: Session, call: "parse" | "all-trees"): Request {
  const { scanner, input, recovery, start } = session;
  return {
    ...grammarRequest(session, call),
    ...(scansInput(session) && { scanner, scannerName: scannerName(session) }),
    ...(call === "parse" && { recovery }),
    ...(start && { start }),
    input,
  };
}
