/**
 * Places the nodes of trees. Each has a strip as wide as its name or its children need, and stands
 * above the middle of those, so that the leaves read from left to right as the input does.
 */

import type { Node } from "./node.ts";

/** All in pixels, for a monospaced font of 13. */
const CHARACTER_WIDTH = 7.9;
const PADDING = 12;
const GAP = 8;
const LEVEL_HEIGHT = 42;
const MARGIN = 18;
const LONGEST_LABEL = 24;

export interface Place {
  node: Node;
  parent: Place | undefined;
  children: Place[];
  symbol: string;
  text: string;
  /** The middle of the node's box. */
  x: number;
  y: number;
  width: number;
  strip: { start: number; width: number };
}

export interface Layout {
  places: Place[];
  width: number;
  height: number;
}

export function layOut(roots: Node[]): Layout {
  const tops = roots.map((root) => place(root, undefined));
  // Level by level, so that no depth overflows the call stack.
  const places = [...tops];
  for (const parent of places) {
    parent.children = parent.node.children.map((child) => place(child, parent));
    for (const child of parent.children) places.push(child);
  }
  for (const { strip, children } of places.toReversed()) {
    strip.width = Math.max(strip.width, widthOf(children));
  }
  setSideBySide(tops, 0);
  for (const { strip, children } of places) {
    setSideBySide(children, strip.start + (strip.width - widthOf(children)) / 2);
  }
  for (const it of places.toReversed()) {
    const [first, last] = [it.children[0], it.children.at(-1)];
    const { start, width } = it.strip;
    const middle = first && last ? (first.x + last.x) / 2 : start + width / 2;
    const half = (it.width + GAP) / 2;
    it.x = Math.min(Math.max(middle, start + half), start + width - half);
  }
  return { places, width: widthOf(tops) || 1, height: (places.at(-1)?.y ?? 0) + 2 * MARGIN };
}

function place(node: Node, parent: Place | undefined): Place {
  const [symbol, text] = [shortened(node.symbol), shortened(node.text ?? "")];
  const width = symbol.length * CHARACTER_WIDTH + PADDING;
  const strip = { start: 0, width: Math.max(width, text.length * CHARACTER_WIDTH) + GAP };
  const y = parent ? parent.y + LEVEL_HEIGHT : MARGIN;
  return { node, parent, children: [], symbol, text, x: 0, y, width, strip };
}

function shortened(label: string): string {
  const line = label.replaceAll("\n", "↵");
  return line.length > LONGEST_LABEL ? `${line.slice(0, LONGEST_LABEL - 1)}…` : line;
}

function widthOf(places: Place[]): number {
  return places.reduce((sum, { strip }) => sum + strip.width, 0);
}

function setSideBySide(places: Place[], start: number): void {
  let next = start;
  for (const { strip } of places) {
    strip.start = next;
    next += strip.width;
  }
}
