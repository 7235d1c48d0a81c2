/** Saves a view, or any other file. */

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { callForText } from "../engine/calls.ts";
import type { Format, Request } from "../engine/protocol.ts";

const FORMATS: Record<Format, { title: string; extension: string }> = {
  text: { title: "Text", extension: "txt" },
  markdown: { title: "Markdown", extension: "md" },
  latex: { title: "LaTeX", extension: "tex" },
  json: { title: "JSON", extension: "json" },
  dot: { title: "DOT", extension: "dot" },
};

export function save(name: string, content: BlobPart): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

interface Props {
  /** Without its extension. */
  name: string;
  request: Request;
  formats?: Format[];
  /** The format `text` gives SVG. */
  isSvg?: boolean;
}

/** A menu that gives what the commands print with `--format`. */
export function Download(props: Props): JSX.Element {
  const { name, request, formats = ["text", "markdown", "latex", "json", "dot"], isSvg } = props;
  const [failed, setFailed] = useState<string>();
  const key = JSON.stringify(request);
  const kinds = isSvg ? { ...FORMATS, text: { title: "SVG", extension: "svg" } } : FORMATS;
  const choose = async (menu: HTMLSelectElement): Promise<void> => {
    const format = menu.value as Format;
    menu.value = "";
    try {
      const text = await callForText({ ...request, format }, new AbortController().signal);
      save(`${name}.${kinds[format].extension}`, text);
    } catch {
      setFailed(key);
    }
  };
  return (
    <span class="field download">
      {failed === key && <output class="badge bad">nothing to download</output>}
      <select aria-label="Download" onChange={(event) => choose(event.currentTarget)}>
        <option value="" hidden>
          Download
        </option>
        {formats.map((format) => (
          <option key={format} value={format}>
            {kinds[format].title}
          </option>
        ))}
      </select>
    </span>
  );
}
