/** How the views write symbols, rules and counts. */

import type { JSX } from "preact";
import type { Rule } from "../engine/views.ts";

/** A longer list of symbols is cut. */
const MOST_SYMBOLS = 200;

export function cut(symbols: string[]): string[] {
  return symbols.length > MOST_SYMBOLS ? [...symbols.slice(0, MOST_SYMBOLS), "…"] : symbols;
}

export function wordText(symbols: string[]): string {
  return cut(symbols).join(" ") || "ε";
}

export function ruleText(rule: Rule | undefined): string {
  return rule ? `${rule.left} → ${wordText(rule.right)}` : "";
}

export function setText(members: string[]): string {
  return `{${cut(members).join(", ")}}`;
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/** Text in which white space can be seen. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}

interface Props {
  tokens: string[];
  /** Those that have just been added. */
  fresh?: string[] | undefined;
}

export function Tokens({ tokens, fresh }: Props): JSX.Element {
  return (
    <span class="chips">
      {cut(tokens).map((token, index) => (
        <span key={index} class={fresh?.includes(token) ? "chip token fresh" : "chip token"}>
          {token}
        </span>
      ))}
    </span>
  );
}
