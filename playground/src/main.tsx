/** The page: a bar, the three editors, and the views below them. */

import { type JSX, render } from "preact";
import { useState } from "preact/hooks";
import { useVisits } from "./editor/editors.ts";
import { Panes } from "./editor/panes.tsx";
import { Bar } from "./frame/bar.tsx";
import { Divider } from "./frame/divider.tsx";
import { IconButton } from "./parts/controls.tsx";
import { type Opened, openAddress, useCurrent } from "./session/current.ts";
import { Tabs } from "./views/tabs.tsx";

function Page(first: Opened): JSX.Element {
  const current = useCurrent(first);
  const [showsEditors, setShowsEditors] = useState(true);
  useVisits(() => setShowsEditors(true));
  const { session, change, notice, tell, generation } = current;
  return (
    <>
      <Bar {...current} />
      <main key={generation} class={showsEditors ? "" : "without-editors"}>
        {notice && (
          <div class="notice" role="status">
            {notice}
            <IconButton icon="close" label="Dismiss" onClick={() => tell("")} />
          </div>
        )}
        <Panes {...current} />
        <Divider />
        <Tabs session={session} change={change}>
          <IconButton
            icon={showsEditors ? "up" : "down"}
            label={showsEditors ? "Hide the editors" : "Show the editors"}
            onClick={() => setShowsEditors(!showsEditors)}
          />
        </Tabs>
      </main>
    </>
  );
}

void openAddress().then((first) => render(<Page {...first} />, document.body));
