/**
 * Replays the moves of a parse, to learn at which step each node of its tree appears. Step `n` is
 * the parser before its move `n`, so what that move makes is born at step `n + 1`.
 */

import type { Rule, Step } from "../engine/views.ts";
import { leaf, type Node, orEmpty } from "./node.ts";

export interface Growth {
  /** One root if the parser has accepted. Otherwise, what it had on its stack. */
  roots: Node[];
  /** For each step, the nodes that its move works on. Shorter if the replay ends early. */
  subjects: Node[][];
}

/** `texts` has the text of each token of the input, if a scanner has read it. */
export function grow(steps: Step[], rules: Rule[], texts: string[]): Growth {
  const isTopDown = steps[0]?.states.length === 0;
  return (isTopDown ? topDown : bottomUp)(steps, rules, texts);
}

/** The leaf for the token that `step` reads. */
function tokenOf(step: Step, texts: string[], born: number): Node {
  const [symbol = ""] = step.input;
  return leaf(symbol, symbol === "error" ? undefined : texts[step.position], born);
}

function bottomUp(steps: Step[], rules: Rule[], texts: string[]): Growth {
  const stack: Node[] = [];
  /** What recovery has taken off the stack, until `error` is shifted in its place. */
  let givenUp: Node[] = [];
  let isInserted = false;
  const subjects = steps.map((step, index): Node[] => {
    const born = index + 1;
    const rule = rules[step.rule ?? -1];
    switch (step.action) {
      case "insert":
        isInserted = true;
        return [];
      case "shift": {
        const token = tokenOf(step, isInserted ? [] : texts, born);
        stack.push({ ...token, children: givenUp, ...(isInserted && { kind: "missing" }) });
        [givenUp, isInserted] = [[], false];
        return [];
      }
      case "reduce": {
        const handle = stack.splice(stack.length - (rule?.right.length ?? 0));
        const children = orEmpty(handle, born);
        stack.push({ symbol: rule?.left ?? "", kind: "nonterminal", children, born });
        return handle;
      }
      case "pop": {
        const popped = stack.splice(-1);
        givenUp = [...popped.flatMap((it) => (it.kind === "error" ? it.children : it)), ...givenUp];
        return popped;
      }
      default:
        return stack.slice(-1);
    }
  });
  return { roots: [...stack, ...givenUp], subjects };
}

/** Ends where error rules take back a part of the tree. */
function topDown(steps: Step[], rules: Rule[], texts: string[]): Growth {
  const nonterminals = new Set(rules.map((rule) => rule.left));
  const predicted = (symbol: string, born: number): Node => {
    return { symbol, kind: nonterminals.has(symbol) ? "nonterminal" : "token", children: [], born };
  };
  const roots = (steps[0]?.stack ?? []).slice(-1).map((start) => predicted(start, 0));
  const stack = [...roots];
  const subjects: Node[][] = [];
  for (const [index, step] of steps.entries()) {
    if (step.action === "pop" || step.action === "abandon") break;
    subjects.push(stack.slice(-1));
    const top = step.action === "expand" || step.action === "match" ? stack.pop() : undefined;
    if (top && step.action === "match") {
      Object.assign(top, tokenOf(step, texts, top.born));
    } else if (top) {
      const children = rules[step.rule ?? -1]?.right.map((it) => predicted(it, index + 1)) ?? [];
      top.children = orEmpty(children, index + 1);
      for (const child of children.toReversed()) stack.push(child);
    }
  }
  return { roots, subjects };
}
