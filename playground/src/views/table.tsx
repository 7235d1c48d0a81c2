/** The parser's table, and the rules that its numbers stand for. */

import type { JSX } from "preact";
import { callForJson, grammarRequest } from "../engine/calls.ts";
import type { Request } from "../engine/protocol.ts";
import { useResult } from "../engine/result.ts";
import type { Table } from "../engine/views.ts";
import { Download } from "../parts/download.tsx";
import { Listing } from "../parts/listing.tsx";
import { Outcome } from "../parts/outcome.tsx";
import { counted, ruleText } from "../parts/spelling.tsx";
import { type Grid, GridTable, gridOf } from "./grid.tsx";
import type { ViewProps } from "./view.ts";

interface Loaded {
  table: Table;
  grid: Grid;
  conflicts: number;
}

async function load(request: Request, signal: AbortSignal): Promise<Loaded> {
  const table = await callForJson<Table>(request, signal);
  const grid = gridOf(table);
  const cells = grid.rows.flatMap((row) => [...row.cells.values()]);
  return { table, grid, conflicts: cells.filter((entries) => entries.length > 1).length };
}

export function TableView({ session, change }: ViewProps): JSX.Element {
  const request = grammarRequest(session, "view-grammar", "table");
  const result = useResult(load, request);
  return (
    <Outcome result={result}>
      {({ table, grid, conflicts }) => {
        const isBottomUp = Array.isArray(table.table);
        return (
          <>
            <div class="toolbar">
              <h3>{isBottomUp ? `ACTION and GOTO, by ${table.method}` : "The LL(1) table"}</h3>
              {isBottomUp && (
                <p class="faint">
                  s2 shifts to state 2, r3 reduces by rule 3, and a number is a goto.
                </p>
              )}
              {conflicts > 0 && (
                <button
                  type="button"
                  class="badge bad"
                  onClick={() => change({ view: "conflicts" })}
                >
                  {counted(conflicts, "cell")} with a conflict
                </button>
              )}
              <Download name="table" request={request} />
            </div>
            <div class="columns wide-first">
              <div class="column">
                <GridTable grid={grid} />
              </div>
              {isBottomUp && (
                <div class="column">
                  <Listing
                    label="Rules"
                    headings={["Number", "Rule"]}
                    items={table.rules}
                    cells={(rule, number) => [number, ruleText(rule)]}
                  />
                </div>
              )}
            </div>
          </>
        );
      }}
    </Outcome>
  );
}
