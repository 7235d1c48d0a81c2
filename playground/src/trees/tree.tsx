/** A parse tree, whole or as far as it has grown. Its nodes keep their places from step to step. */

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { Drawing } from "../parts/drawing.tsx";
import { Empty } from "../parts/outcome.tsx";
import { counted } from "../parts/spelling.tsx";
import { layOut, type Place } from "./layout.ts";
import type { Node } from "./node.ts";

const MOST_NODES = 4_000;
/** Half the height of a node's box, in pixels. */
const RADIUS = 11;

interface Props {
  label: string;
  roots: Node[];
  /** Nodes that are born later are left out. */
  step?: number;
  /** These are highlighted, and kept in sight. */
  subjects?: Node[];
}

export function Tree({ label, roots, step = Infinity, subjects = [] }: Props): JSX.Element {
  const { places, width, height } = useMemo(() => layOut(roots), [roots]);
  if (places.length > MOST_NODES) {
    const size = counted(places.length, "node");
    return <Empty>A tree of {size} is too large to draw here. Download gives it as text.</Empty>;
  }
  const shown = places.filter(({ node }) => node.born <= step);
  const branches = shown.map(({ parent, x, y }) =>
    parent && parent.node.born <= step
      ? `M${parent.x} ${parent.y + RADIUS}L${x} ${y - RADIUS}`
      : "",
  );
  const isNews = ({ node }: Place): boolean =>
    step === Infinity ? node.kind === "missing" : node.born === step;
  const watched = subjects.at(-1) ?? shown.findLast(isNews)?.node ?? roots[0];
  const draw = (place: Place, index: number): JSX.Element | null => {
    const { node, symbol, text, x, y, width } = place;
    if (node.born > step) return null;
    const marks = `${subjects.includes(node) ? " subject" : ""}${node === watched ? " current" : ""}`;
    return (
      <g key={index} class={`symbol ${node.kind}${marks}`} transform={`translate(${x} ${y})`}>
        <rect x={-width / 2} y={-RADIUS} width={width} height={2 * RADIUS} />
        <text y={4.5}>{symbol}</text>
        {text && (
          <text class="lexeme" y={RADIUS + 15}>
            {text}
          </text>
        )}
      </g>
    );
  };
  return (
    <Drawing label={label} width={width} height={height} follows={step}>
      <path class="branches" d={branches.join("")} />
      {places.map(draw)}
    </Drawing>
  );
}
