/** A table with a row for each item of a list. */

import type { ComponentChildren, JSX } from "preact";
import { Scroller, usePage } from "./scroller.tsx";

const ROWS_ON_A_PAGE = 200;

interface Props<Item> {
  label: string;
  headings: string[];
  items: Item[];
  cells(item: Item, index: number): ComponentChildren[];
  /** The index of the row that is highlighted, and kept in sight. */
  current?: number | undefined;
  /** Tells of other rows that are highlighted. */
  isMarked?: (item: Item) => boolean;
  /** With it, each row can be chosen, by its first cell. */
  onChoose?: (index: number) => void;
}

export function Listing<Item>(props: Props<Item>): JSX.Element {
  const { label, headings, items, cells, current, isMarked, onChoose } = props;
  const page = usePage(items, ROWS_ON_A_PAGE, current);
  const cell = (content: ComponentChildren, column: number): JSX.Element => (
    <td key={column}>
      {onChoose && column === 0 ? (
        <button type="button" class="link">
          {content}
        </button>
      ) : (
        content
      )}
    </td>
  );
  return (
    <>
      <Scroller label={label} follows={current}>
        <table class={onChoose ? "listing choosable" : "listing"}>
          <thead>
            <tr>
              {headings.map((heading) => (
                <th key={heading}>{heading}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {page.items.map(([item, index]) => (
              <tr
                key={index}
                class={index === current || isMarked?.(item) ? "current" : ""}
                onClick={() => onChoose?.(index)}
              >
                {cells(item, index).map(cell)}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      {page.turner}
    </>
  );
}
