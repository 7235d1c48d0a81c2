/** Parse trees as the page draws them. */

import type { TreeNode } from "../engine/views.ts";

export interface Node {
  symbol: string;
  /** A `missing` token was inserted by a repair. The children of an `error` were given up. */
  kind: "nonterminal" | "token" | "nothing" | "missing" | "error";
  /** A token's text, if it says more than the symbol. */
  text?: string;
  children: Node[];
  /** The first step at which the node is there. */
  born: number;
}

export function leaf(symbol: string, text: string | null | undefined, born: number): Node {
  const isPlain = !text || symbol.replace(/^['"]|['"]$/g, "").toLowerCase() === text.toLowerCase();
  const kind = symbol === "error" ? "error" : "token";
  return { symbol, kind, children: [], born, ...(!isPlain && { text }) };
}

/** An empty rule gets the child `ε`. */
export function orEmpty(children: Node[], born: number): Node[] {
  return children.length > 0 ? children : [{ symbol: "ε", kind: "nothing", children: [], born }];
}

/** The root, alone in a list, of a tree that the library has finished. */
export function finishedTree(nodes: TreeNode[]): Node[] {
  const made: Node[] = [];
  // In preorder a child comes after its parent.
  for (const [index, { symbol, children, text }] of [...nodes.entries()].reverse()) {
    const below =
      children &&
      orEmpty(
        children.flatMap((child) => made[child] ?? []),
        0,
      );
    made[index] = below
      ? { symbol, kind: "nonterminal", children: below, born: 0 }
      : leaf(symbol, text, 0);
  }
  return made.slice(0, 1);
}
