/** An automaton, as Graphviz lays out the library's DOT. */

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { drawGraph } from "../engine/calls.ts";
import type { Request } from "../engine/protocol.ts";
import { useResult } from "../engine/result.ts";
import { Drawing } from "./drawing.tsx";
import { Empty, Outcome } from "./outcome.tsx";
import { readSvg, type Svg, shapes } from "./shapes.tsx";
import { counted } from "./spelling.tsx";

/** A graph with more states is drawn only on request, and one with more than the second never. */
const [MOST_STATES_UNASKED, MOST_STATES] = [80, 400];

interface Props {
  label: string;
  request: Request;
  states: number;
  /** The nodes and edges to highlight, by their names in DOT: `s1` and `s0->s1`. */
  marked?: string[];
}

async function load(request: Request, signal: AbortSignal): Promise<Svg> {
  return readSvg(await drawGraph(request, signal));
}

export function Graph(props: Props): JSX.Element {
  const [isAsked, setAsked] = useState(false);
  const size = counted(props.states, "state");
  if (props.states > MOST_STATES) {
    return <Empty>A graph of {size} is too large to draw here. Download gives it as DOT.</Empty>;
  }
  if (props.states <= MOST_STATES_UNASKED || isAsked) return <DrawnGraph {...props} />;
  return (
    <Empty>
      A graph of {size} is slow to lay out, and hard to read.
      <button type="button" onClick={() => setAsked(true)}>
        Draw it
      </button>
    </Empty>
  );
}

function DrawnGraph({ label, request, marked = [] }: Props): JSX.Element {
  const result = useResult(load, request);
  const highlight = (group: Element): object => {
    const name = group.querySelector("title")?.textContent ?? "";
    if (!marked.includes(name)) return {};
    return { class: name.includes("->") ? "edge taken" : "node current" };
  };
  return (
    <Outcome result={result}>
      {({ width, height, root }) => (
        <Drawing label={label} width={width} height={height} follows={marked.join()}>
          {shapes(root, highlight)}
        </Drawing>
      )}
    </Outcome>
  );
}
