/** The LL(1) table, or ACTION and GOTO. The views Table and Parse both show it. */

import type { JSX } from "preact";
import type { Table } from "../engine/views.ts";
import { Scroller, usePage } from "../parts/scroller.tsx";
import { ruleText } from "../parts/spelling.tsx";

/** A page has as many rows as make about this many cells. */
const CELLS_ON_A_PAGE = 3_000;
const MOST_COLUMNS = 500;

export interface Row {
  name: string;
  /** The entries of each cell that has any, the winner first. */
  cells: Map<string, string[]>;
}

export interface Grid {
  corner: string;
  terminals: string[];
  /** The columns of GOTO. */
  nonterminals: string[];
  rows: Row[];
}

export function gridOf({ rules, terminals, nonterminals, table }: Table): Grid {
  if (Array.isArray(table)) {
    const rows = table.map(({ action, goto }, state) => {
      const gotos = Object.entries(goto).map(([on, to]): [string, string[]] => [on, [`${to}`]]);
      return { name: `${state}`, cells: new Map([...Object.entries(action), ...gotos]) };
    });
    return { corner: "State", terminals, nonterminals, rows };
  }
  const rows = nonterminals.map((name) => {
    const cells = new Map<string, string[]>();
    for (const [on, numbers] of Object.entries(table[name] ?? {})) {
      cells.set(
        on,
        numbers.map((rule) => ruleText(rules[rule])),
      );
    }
    return { name, cells };
  });
  return { corner: "Nonterminal", terminals, nonterminals: [], rows };
}

export interface Cell {
  row: string;
  column: string;
}

interface Props {
  grid: Grid;
  /** The cell that the parser looks at. */
  current?: Cell | undefined;
}

export function GridTable({ grid, current }: Props): JSX.Element {
  const { corner, terminals, nonterminals, rows } = grid;
  const all = [...terminals, ...nonterminals];
  const index = Math.max(
    0,
    rows.findIndex(({ name }) => name === current?.row),
  );
  const page = usePage(
    rows,
    Math.ceil(CELLS_ON_A_PAGE / Math.min(all.length, MOST_COLUMNS)),
    index,
  );
  const isFilled = (column: string): boolean =>
    column === current?.column || page.items.some(([row]) => row.cells.has(column));
  const columns = all.length > MOST_COLUMNS ? all.filter(isFilled).slice(0, MOST_COLUMNS) : all;
  const border = (column: string): string => (column === nonterminals[0] ? "gotos " : "");
  const cell = ({ name, cells }: Row, column: string): JSX.Element => {
    const entries = cells.get(column) ?? [];
    const isCurrent = name === current?.row && column === current.column;
    const marks = `${entries.length > 1 ? "conflict " : ""}${isCurrent ? "current" : ""}`;
    return (
      <td key={column} class={border(column) + marks}>
        {entries.join(nonterminals.length > 0 ? "/" : "\n")}
      </td>
    );
  };
  return (
    <>
      <Scroller label="The table" follows={current && `${current.row} ${current.column}`}>
        <table class="grid">
          <thead>
            <tr>
              <th>{corner}</th>
              {columns.map((column) => (
                <th
                  key={column}
                  class={border(column) + (column === current?.column ? "active" : "")}
                >
                  {column}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {page.items.map(([row]) => (
              <tr key={row.name}>
                <th scope="row" class={row.name === current?.row ? "active" : ""}>
                  {row.name}
                </th>
                {columns.map((column) => cell(row, column))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      {columns.length < all.length && (
        <p class="turner">
          {columns.length} of {all.length} columns are shown. Download gives all.
        </p>
      )}
      {page.turner}
    </>
  );
}
