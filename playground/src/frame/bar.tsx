/** The top of the page: the examples, the switches, the link and the looks. */

import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { IconButton, Select } from "../parts/controls.tsx";
import type { Current } from "../session/current.ts";
import { EXAMPLES } from "../session/examples.ts";
import { AT_LAST_STEPS, CHOICES } from "../session/session.ts";
import { keepPreference, lastEdits, preference } from "../session/storage.ts";
import { Share } from "./share.tsx";

/** In percent. The larger ones are for a projector. */
const TEXT_SIZES = ["100", "125", "150"];

export function Bar(current: Current): JSX.Element {
  const { session, change } = current;
  return (
    <header class="bar">
      <h1>
        <img src="icon.svg" alt="" />
        Muskox <span>playground</span>
      </h1>
      <Examples {...current} />
      <Select
        label="Method"
        names={CHOICES.method}
        value={session.method}
        onChange={(method) => change({ method, ...AT_LAST_STEPS })}
      />
      <label class="field" title="Read and print as course notes do">
        <input
          type="checkbox"
          class="switch"
          checked={session.textbook}
          onChange={(event) => change({ textbook: event.currentTarget.checked })}
        />
        Textbook
      </label>
      <span class="field tools">
        <Looks />
        <Share session={session} />
      </span>
    </header>
  );
}

function Examples({ session, open }: Current): JSX.Element {
  const examples = Object.values(EXAMPLES).flat();
  const isExample = examples.some(({ example }) => example === session.example);
  const choose = (name: string): void =>
    open(examples.find(({ example }) => example === name) ?? lastEdits() ?? session);
  const edits = lastEdits();
  const isLastEdits = (["scanner", "grammar", "input"] as const).every(
    (pane) => edits?.[pane] === session[pane],
  );
  return (
    <select
      class="examples-menu"
      aria-label="Example"
      value={isExample ? session.example : ""}
      onChange={(event) => choose(event.currentTarget.value)}
    >
      {!isExample && <option value="">Your own texts</option>}
      {edits && !isLastEdits && <option value="edits">Back to your last edits</option>}
      {Object.entries(EXAMPLES).map(([group, sessions]) => (
        <optgroup key={group} label={group}>
          {sessions.map(({ example }) => (
            <option key={example}>{example}</option>
          ))}
        </optgroup>
      ))}
    </select>
  );
}

/** Until the user chooses, the page is as light or dark as the system. */
function Looks(): JSX.Element {
  const [scheme, setScheme] = useState(preference("scheme"));
  const [size, setSize] = useState(preference("size") ?? "100");
  useLayoutEffect(() => {
    document.documentElement.style.colorScheme = scheme ?? "";
    document.documentElement.style.fontSize = `${size}%`;
  }, [scheme, size]);
  const switchScheme = (): void => {
    const isDark = scheme ? scheme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
    const next = isDark ? "light" : "dark";
    keepPreference("scheme", next);
    setScheme(next);
  };
  const switchSize = (): void => {
    const next = TEXT_SIZES[TEXT_SIZES.indexOf(size) + 1] ?? "100";
    keepPreference("size", next);
    setSize(next);
  };
  return (
    <>
      <IconButton icon="letters" label="Change the size of the text" onClick={switchSize} />
      <IconButton icon="theme" label="Switch between light and dark" onClick={switchScheme} />
    </>
  );
}
