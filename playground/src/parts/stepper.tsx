/** Goes forwards and backwards through the steps of a run. */

import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { LAST_STEP } from "../session/session.ts";
import { IconButton } from "./controls.tsx";

/** In milliseconds, for each step while it plays. */
const PACE = 700;

/** The step that a session's number stands for, in a run whose steps go from 0 to `last`. */
export function stepWithin(step: number, last: number): number {
  return step < 0 ? last : Math.min(step, last);
}

interface Props {
  step: number;
  last: number;
  onStep(step: number): void;
}

export function Stepper({ step, last, onStep }: Props): JSX.Element {
  const [isPlaying, setPlaying] = useState(false);
  const go = (to: number): void => {
    setPlaying(false);
    onStep(to === last ? LAST_STEP : to);
  };
  const play = (): void => {
    if (!isPlaying && step === last) onStep(0);
    setPlaying(!isPlaying);
  };
  useEffect(() => {
    if (!isPlaying) return;
    if (step === last) return setPlaying(false);
    const timer = setTimeout(() => onStep(step + 1), PACE);
    return () => clearTimeout(timer);
  }, [isPlaying, step, last, onStep]);
  return (
    <fieldset class="stepper" aria-label="Steps">
      <IconButton icon="first" label="First step" isIdle={step === 0} onClick={() => go(0)} />
      <IconButton icon="back" label="Step back" isIdle={step === 0} onClick={() => go(step - 1)} />
      <IconButton
        icon={isPlaying ? "pause" : "play"}
        label={isPlaying ? "Pause" : "Play"}
        isIdle={last === 0}
        onClick={play}
      />
      <IconButton
        icon="forward"
        label="Step forward"
        isIdle={step === last}
        onClick={() => go(step + 1)}
      />
      <IconButton icon="last" label="Last step" isIdle={step === last} onClick={() => go(last)} />
      <input
        type="range"
        aria-label="Step"
        min={0}
        max={last}
        value={step}
        onInput={(event) => go(event.currentTarget.valueAsNumber)}
      />
      <span class="count">
        {step} / {last}
      </span>
    </fieldset>
  );
}
