/** Every tree of the input, by a parser that takes any grammar. */

import type { JSX } from "preact";
import { call, inputRequest, Refusal, textOf } from "../engine/calls.ts";
import type { Request } from "../engine/protocol.ts";
import { useResult } from "../engine/result.ts";
import type { AllTrees } from "../engine/views.ts";
import { Download } from "../parts/download.tsx";
import { Outcome } from "../parts/outcome.tsx";
import { usePage } from "../parts/scroller.tsx";
import { finishedTree, type Node } from "../trees/node.ts";
import { Tree } from "../trees/tree.tsx";
import type { ViewProps } from "./view.ts";

const TREES_ON_A_PAGE = 2;

interface Forest {
  /** In digits. Missing if it is infinite. */
  count: string | undefined;
  trees: Node[][];
}

async function load(request: Request, signal: AbortSignal): Promise<Forest> {
  const reply = await call(request, signal);
  const { accepted, forest = [] } = JSON.parse(textOf(reply)) as AllTrees;
  if (!accepted) throw new Refusal(reply);
  return { count: reply.count, trees: forest.map(finishedTree) };
}

export function AllTreesView({ session }: ViewProps): JSX.Element {
  const request = inputRequest(session, "all-trees");
  const result = useResult(load, request);
  const page = usePage(result.value?.trees ?? [], TREES_ON_A_PAGE);
  return (
    <Outcome result={result}>
      {({ count }) => (
        <>
          <div class="toolbar">
            <h3>{count === "1" ? "1 tree" : `${count ?? "Infinitely many"} trees`}</h3>
            <p class="faint">By Earley’s algorithm. The method and precedence play no part.</p>
            {page.turner}
            <Download name="trees" request={request} />
          </div>
          <div class="columns">
            {page.items.map(([roots, index]) => (
              <Tree key={index} label={`Tree ${index + 1}`} roots={roots} />
            ))}
          </div>
        </>
      )}
    </Outcome>
  );
}
