/**
 * SVG from Graphviz and from parsegen, in the page's colours. It holds the user's names, so it is
 * never inserted as markup: only the shapes and attributes listed here are copied.
 */

import { type ComponentChild, h } from "preact";

const SHAPES = new Set(["g", "path", "polygon", "polyline", "ellipse", "rect", "text"]);
const GEOMETRY = new Set(
  "transform d points x y cx cy rx ry width height text-anchor font-weight stroke-dasharray".split(
    " ",
  ),
);
/** The colours of the libraries' DOT, by their parts. Any other is that of text. */
const COLOURS = new Map([
  ["none", "none"],
  ["white", "var(--paper)"],
  ["#f2f2f2", "var(--ground)"],
  ["#f3f6fa", "var(--ground)"],
  ["#d9f0dc", "var(--good-tint)"],
  ["#e3ecf7", "var(--accent-tint)"],
  ["#fbd9d5", "var(--bad-tint)"],
  ["#1f5fa8", "var(--token)"],
  ["#4d4d4d", "var(--faint)"],
  ["#606870", "var(--faint)"],
  ["#808890", "var(--faint)"],
]);

export interface Svg {
  width: number;
  height: number;
  root: Element;
}

export function readSvg(text: string): Svg {
  const root = new DOMParser().parseFromString(text, "image/svg+xml").documentElement;
  const [, , width = 1, height = 1] = (root.getAttribute("viewBox") ?? "").split(" ").map(Number);
  return { width, height, root };
}

/** `properties` gives more attributes for a group or a link, such as a class. */
export function shapes(parent: Element, properties: (group: Element) => object): ComponentChild[] {
  return Array.from(parent.children, (element) => {
    const isGroup = element.localName === "g" || element.localName === "a";
    if (!isGroup && !SHAPES.has(element.localName)) return null;
    const attributes: Record<string, string> = {};
    for (const { name, value } of element.attributes) {
      if (GEOMETRY.has(name) || name === "class") attributes[name] = value;
      if (name === "fill" || name === "stroke")
        attributes[name] = COLOURS.get(value) ?? "var(--ink)";
    }
    if (isGroup)
      return h("g", { ...attributes, ...properties(element) }, shapes(element, properties));
    return h(element.localName, attributes, element.textContent);
  });
}
