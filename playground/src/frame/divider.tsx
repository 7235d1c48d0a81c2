/** The line between the editors and the views, which the pointer and the arrow keys move. */

import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { keepPreference, preference } from "../session/storage.ts";

/** The height of the editors, in percent of the window's. */
const [LOWEST, USUAL, HIGHEST] = [12, 33, 75];
const KEYS: Partial<Record<string, number>> = { ArrowUp: -3, ArrowDown: 3 };

export function Divider(): JSX.Element {
  const [height, setHeight] = useState(Number(preference("editors")) || USUAL);
  useLayoutEffect(() => {
    document.documentElement.style.setProperty("--editors", `${height}dvh`);
  }, [height]);
  const move = (to: number): void => {
    const within = Math.min(Math.max(to, LOWEST), HIGHEST);
    keepPreference("editors", `${within}`);
    setHeight(within);
  };
  return (
    <hr
      class="divider"
      tabIndex={0}
      aria-label="Height of the editors"
      aria-controls="panes"
      aria-valuemin={LOWEST}
      aria-valuemax={HIGHEST}
      aria-valuenow={Math.round(height)}
      onKeyDown={({ key }) => move(height + (KEYS[key] ?? 0))}
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerMove={({ currentTarget, pointerId, clientY }) => {
        if (!currentTarget.hasPointerCapture(pointerId)) return;
        const top = currentTarget.previousElementSibling?.getBoundingClientRect().top ?? 0;
        move((100 * (clientY - top)) / innerHeight);
      }}
    />
  );
}
