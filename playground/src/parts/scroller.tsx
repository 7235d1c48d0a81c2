/** Scrolling and paging, which keep a large result from stalling the page. */

import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";

interface Props {
  label: string;
  /** Whenever this changes, the child of the class `current` is brought into sight. */
  follows?: unknown;
  children: ComponentChildren;
}

/** An area that scrolls, by keyboard too. */
export function Scroller({ label, follows, children }: Props): JSX.Element {
  const area = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    const current = follows !== undefined && area.current?.querySelector(".current");
    if (area.current && current) reveal(area.current, current);
  }, [follows]);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys scroll only what has the focus
    <section class="scroller" aria-label={label} tabIndex={0} ref={area}>
      {children}
    </section>
  );
}

/** Unlike `scrollIntoView`, this leaves the page where it is. */
function reveal(area: HTMLElement, child: Element): void {
  /** In pixels: room for the headings that stick to the edges of a table. */
  const margin = 44;
  const [outer, inner] = [area.getBoundingClientRect(), child.getBoundingClientRect()];
  if (inner.top < outer.top + margin || inner.bottom > outer.bottom - margin / 2) {
    area.scrollTop += inner.top - outer.top - Math.max(0, outer.height - inner.height) / 2;
  }
  const isOutside = inner.left < outer.left + margin || inner.right > outer.right - margin / 2;
  if (isOutside && inner.width < outer.width - margin) {
    area.scrollLeft += inner.left - outer.left - (outer.width - inner.width) / 2;
  }
}

export interface Page<Item> {
  /** Each with its index in the whole list. */
  items: [Item, number][];
  /** The buttons that turn the pages, if there are several. */
  turner: JSX.Element | null;
}

/** One page of `all`. It turns by itself whenever the index `current` changes. */
export function usePage<Item>(all: Item[], size: number, current = 0): Page<Item> {
  const [turned, turn] = useState({ page: 0, current: 0 });
  const wanted = turned.current === current ? turned.page : Math.floor(current / size);
  const page = Math.max(0, Math.min(wanted, Math.ceil(all.length / size) - 1));
  const [start, end] = [page * size, Math.min((page + 1) * size, all.length)];
  const button = (name: string, to: number, isThere: boolean): JSX.Element => (
    <button
      type="button"
      aria-disabled={!isThere}
      onClick={() => isThere && turn({ page: to, current })}
    >
      {name}
    </button>
  );
  const turner = (
    <p class="turner">
      {button("Previous", page - 1, start > 0)}
      {button("Next", page + 1, end < all.length)}
      {start + 1} to {end} of {all.length}
    </p>
  );
  const items = all.slice(start, end).map((item, index): [Item, number] => [item, start + index]);
  return { items, turner: all.length > size ? turner : null };
}
