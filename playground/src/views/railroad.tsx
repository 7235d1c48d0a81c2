/** A syntax diagram for each nonterminal. A box leads to the diagram of its name. */

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { callForJson, grammarRequest } from "../engine/calls.ts";
import { useResult } from "../engine/result.ts";
import type { Railroad } from "../engine/views.ts";
import { Download } from "../parts/download.tsx";
import { Outcome } from "../parts/outcome.tsx";
import { Scroller, usePage } from "../parts/scroller.tsx";
import { readSvg, shapes } from "../parts/shapes.tsx";
import type { ViewProps } from "./view.ts";

const DIAGRAMS_ON_A_PAGE = 60;
/** In characters of SVG: some two thousand boxes. */
const LARGEST_DIAGRAM = 400_000;

export function RailroadView({ session }: ViewProps): JSX.Element {
  const request = grammarRequest(session, "view-grammar", "railroad");
  const result = useResult(callForJson<Railroad>, request);
  const diagrams = result.value?.diagrams ?? [];
  const [visited, visit] = useState<number>();
  const page = usePage(diagrams, DIAGRAMS_ON_A_PAGE, visited);
  const link = (group: Element): object => {
    if (group.localName !== "a") return {};
    const onClick = (): void =>
      visit(
        Math.max(
          0,
          diagrams.findIndex(({ name }) => name === group.textContent),
        ),
      );
    const onKeyDown = ({ key }: KeyboardEvent): void => {
      if (key === "Enter") onClick();
    };
    return { role: "link", tabindex: 0, onClick, onKeyDown };
  };
  const draw = (text: string): JSX.Element => {
    const { width, height, root } = readSvg(text);
    return (
      // biome-ignore lint/a11y/noSvgWithoutTitle: it has the name of its nonterminal as text
      <svg viewBox={`0 0 ${width} ${height}`} style={{ width: `${width / 16}rem` }}>
        {shapes(root, link)}
      </svg>
    );
  };
  return (
    <>
      <div class="toolbar">
        <p class="faint">Tokens are round. A square box leads to the diagram of its nonterminal.</p>
        <Download name="railroad" request={request} formats={["text", "latex"]} isSvg />
      </div>
      <Outcome result={result}>
        {() => (
          <>
            <Scroller label="Diagrams" follows={visited}>
              <div class="diagrams">
                {page.items.map(([{ name, svg }, index]) => (
                  <figure key={name} class={index === visited ? "current" : ""}>
                    {svg.length > LARGEST_DIAGRAM
                      ? `${name} is too large to draw here.`
                      : draw(svg)}
                  </figure>
                ))}
              </div>
            </Scroller>
            {page.turner}
          </>
        )}
      </Outcome>
    </>
  );
}
