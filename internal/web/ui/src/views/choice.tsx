// A labelled list to pick from.

import type { JSX } from "preact";
import { t } from "../language";
import { go } from "../state/route";

interface Props {
  title: string;
  name: string;
  value: string;
  options: (readonly [value: string, text: string])[];
  onChange: (value: string) => void;
}

export function Choice({ title, name, value, options, onChange }: Props): JSX.Element {
  return (
    <label class="choice">
      {title}
      <select name={name} value={value} onChange={(event) => onChange(event.currentTarget.value)}>
        {options.map(([each, text]) => (
          <option key={each} value={each}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}

export function caseOptions(cases: { name: string }[]): [string, string][] {
  return cases.map(({ name }) => [name, name]);
}

/** Picks the case that the address names, and so that of every view. */
export function CaseChoice(props: { own: string; cases: { name: string }[]; name?: string }): JSX.Element {
  const { own, cases, name = "case" } = props;
  return (
    <Choice
      title={t("Case")}
      name={name}
      value={own}
      options={caseOptions(cases)}
      onChange={(chosen) => go({ case: chosen })}
    />
  );
}
