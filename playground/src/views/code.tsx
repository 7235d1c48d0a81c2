/** The generated scanner and parser, to read and to download. */

import { strToU8, zipSync } from "fflate";
import type { JSX } from "preact";
import { Editor } from "../editor/editor.tsx";
import { call, grammarRequest, Refusal, scannerRequest, scansInput } from "../engine/calls.ts";
import type { GeneratedFile, Request } from "../engine/protocol.ts";
import { useResult } from "../engine/result.ts";
import { Segments, Select } from "../parts/controls.tsx";
import { save } from "../parts/download.tsx";
import { Empty, Outcome } from "../parts/outcome.tsx";
import { CHOICES, type Session } from "../session/session.ts";
import type { ViewProps } from "./view.ts";

interface Project {
  sources: GeneratedFile[];
  outputs: GeneratedFile[];
}

/** Only a `.y` and a `.l` file have actions. `--textbook` makes no parser, so it is left off. */
function requests(session: Session): Request[] {
  const hasParser = session.grammarNotation === "y" && session.grammar.trim() !== "";
  const choices = { textbook: false, ...(session.style && { style: session.style }) };
  const parser = { ...grammarRequest(session, "generate-parser"), ...choices, header: true };
  const scanner = { ...scannerRequest(session, "generate-scanner"), ...choices };
  return [...(hasParser ? [parser] : []), ...(scansInput(session) ? [scanner] : [])];
}

async function load(requests: Request[], signal: AbortSignal): Promise<Project> {
  const project: Project = { sources: [], outputs: [] };
  for (const request of requests) {
    const reply = await call(request, signal);
    const refusal = new Refusal(reply);
    if (refusal.diagnostics.length > 0) throw refusal;
    const { grammarName, grammar, scannerName = "", scanner = "" } = request;
    project.sources.push({ name: grammarName ?? scannerName, text: grammar ?? scanner });
    project.outputs.push(
      ...(reply.files ?? []).map(({ name, text }) => ({ name: bare(name), text })),
    );
  }
  return project;
}

/** A grammar from a link names its own outputs, which must not leave the folder of the archive. */
function bare(path: string): string {
  const name = path.split(/[/\\]/).at(-1) ?? "";
  return /^[.-]*$/.test(name) ? "output" : name;
}

function saveAll({ sources, outputs }: Project): void {
  const entries = [...sources, ...outputs].map(({ name, text }) => [name, strToU8(text)]);
  save("muskox.zip", zipSync(Object.fromEntries(entries), { level: 1 }));
}

export function CodeView({ session, change }: ViewProps): JSX.Element {
  const result = useResult(load, requests(session));
  return (
    <Outcome result={result}>
      {(project) => {
        const { outputs } = project;
        const file = outputs.find(({ name }) => name === session.file) ?? outputs[0];
        if (!file) return <Empty>Code is made of a flex scanner and of a Bison grammar.</Empty>;
        return (
          <>
            <div class="toolbar">
              <Segments
                label="File"
                names={Object.fromEntries(outputs.map(({ name }) => [name, name]))}
                value={file.name}
                onChange={(file) => change({ file })}
              />
              <Select
                label="Style"
                names={CHOICES.style}
                value={session.style}
                onChange={(style) => change({ style })}
              />
              <span class="field download">
                <button type="button" onClick={() => save(file.name, file.text)}>
                  Download this file
                </button>
                <button type="button" class="primary" onClick={() => saveAll(project)}>
                  Download all
                </button>
              </span>
            </div>
            <Editor
              key={file.name}
              label="Generated code"
              text={file.text}
              language={file.name.endsWith(".rs") ? "rust" : "c"}
            />
          </>
        );
      }}
    </Outcome>
  );
}
