/** Labelled form controls. */

import type { JSX } from "preact";
import { useId } from "preact/hooks";

interface ChoiceProps<Value extends string> {
  label: string;
  /** The name of each value. */
  names: Record<Value, string>;
  value: Value;
  onChange(value: NoInfer<Value>): void;
}

export function Select<Value extends string>(
  props: ChoiceProps<Value> & { isLabelHidden?: boolean },
): JSX.Element {
  const { label, isLabelHidden, names, value, onChange } = props;
  const id = useId();
  return (
    <span class="field">
      <label for={id} class={isLabelHidden ? "unseen" : ""}>
        {label}
      </label>
      <select id={id} value={value} onChange={(it) => onChange(it.currentTarget.value as Value)}>
        {Object.entries<string>(names).map(([option, name]) => (
          <option key={option} value={option}>
            {name}
          </option>
        ))}
      </select>
    </span>
  );
}

/** Radio buttons in a row. */
export function Segments<Value extends string>(props: ChoiceProps<Value>): JSX.Element {
  const { label, names, value, onChange } = props;
  const group = useId();
  return (
    <fieldset class="segments" aria-label={label}>
      {Object.entries<string>(names).map(([option, name]) => (
        <label key={option}>
          <input
            type="radio"
            name={group}
            checked={option === value}
            onChange={() => onChange(option as Value)}
          />
          {name}
        </label>
      ))}
    </fieldset>
  );
}

interface TextProps {
  label: string;
  hint: string;
  value: string;
  onChange(value: string): void;
}

export function TextField({ label, hint, value, onChange }: TextProps): JSX.Element {
  return (
    <label class="field">
      {label}
      <input
        type="text"
        placeholder={hint}
        value={value}
        spellcheck={false}
        autocapitalize="off"
        autocomplete="off"
        onInput={(event) => onChange(event.currentTarget.value)}
      />
    </label>
  );
}

/** Paths in a square of 16. */
const ICONS = {
  first: "M4 3v10M12 3L7 8l5 5",
  back: "M10.5 3l-5 5l5 5",
  forward: "M5.5 3l5 5l-5 5",
  last: "M12 3v10M4 3l5 5l-5 5",
  play: "M5 3v10l8-5z",
  pause: "M5.5 3v10M10.5 3v10",
  smaller: "M3 8h10",
  larger: "M3 8h10M8 3v10",
  fit: "M2 6V2h4M10 2h4v4M14 10v4h-4M6 14H2v-4",
  up: "M3 10.5l5-5l5 5",
  down: "M3 5.5l5 5l5-5",
  close: "M4 4l8 8M12 4l-8 8",
  theme: "M13.5 9.5A6 6 0 1 1 6.5 2.5a5 5 0 0 0 7 7z",
  letters: "M1 13L5 3l4 10M2.5 9.5h5M10.5 13l2.25-6L15 13M11.3 11h2.9",
};

interface IconProps {
  icon: keyof typeof ICONS;
  label: string;
  /** The button then keeps the focus, which a disabled one would lose. */
  isIdle?: boolean;
  onClick(): void;
}

export function IconButton({ icon, label, isIdle = false, onClick }: IconProps): JSX.Element {
  return (
    <button
      type="button"
      class="icon"
      title={label}
      aria-label={label}
      aria-disabled={isIdle}
      onClick={() => isIdle || onClick()}
    >
      <svg viewBox="0 0 16 16" aria-hidden="true">
        <path d={ICONS[icon]} />
      </svg>
    </button>
  );
}
