/** A picture that can be zoomed and dragged. */

import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { IconButton } from "./controls.tsx";
import { Scroller } from "./scroller.tsx";

/** A picture opens as large as fits, but between these scales, at which its text can be read. */
const [SMALLEST_AT_FIRST, LARGEST_AT_FIRST] = [0.7, 1.3];
const ZOOM_STEP = 1.3;
/** In pixels. */
const MARGIN = 12;

interface Props {
  label: string;
  width: number;
  height: number;
  /** As for `Scroller`. */
  follows?: unknown;
  children: ComponentChildren;
}

export function Drawing({ label, width, height, follows, children }: Props): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState({ width, height, textScale: 1 });
  const [zoom, setZoom] = useState<number>();
  useLayoutEffect(() => {
    const element = frame.current;
    if (!element) return;
    const measure = (): void =>
      setRoom({
        width: element.clientWidth - 2 * MARGIN,
        height: element.clientHeight - 2 * MARGIN,
        textScale: Number.parseFloat(getComputedStyle(document.documentElement).fontSize) / 16,
      });
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, []);
  const fitting = Math.min(
    room.width / width,
    room.height / height,
    LARGEST_AT_FIRST * room.textScale,
  );
  const scale = zoom ?? Math.max(fitting, SMALLEST_AT_FIRST * room.textScale);
  return (
    <div class="drawing" ref={frame} onPointerMove={drag}>
      <Scroller label={label} follows={`${follows} ${scale}`}>
        <svg
          role="img"
          aria-label={label}
          viewBox={`0 0 ${width} ${height}`}
          width={width * scale}
          height={height * scale}
        >
          {children}
        </svg>
      </Scroller>
      <div class="zoom">
        <IconButton icon="smaller" label="Zoom out" onClick={() => setZoom(scale / ZOOM_STEP)} />
        <IconButton icon="fit" label="Show all" onClick={() => setZoom(fitting)} />
        <IconButton icon="larger" label="Zoom in" onClick={() => setZoom(scale * ZOOM_STEP)} />
      </div>
    </div>
  );
}

/** A finger scrolls by itself. */
function drag({ target, pointerType, buttons, movementX, movementY }: PointerEvent): void {
  if (pointerType !== "mouse" || buttons !== 1 || !(target instanceof SVGElement)) return;
  target.closest(".scroller")?.scrollBy(-movementX, -movementY);
}
