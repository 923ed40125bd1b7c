// The inputs that a measure can change or that can be uncertain, each with its dotted path.

import type { JSX, TargetedSubmitEvent } from "preact";
import { label, t, word } from "../language";
import { useStudy } from "../state/study";
import { type Data, entries, get, items, textOf } from "../yaml/data";
import {
  actual,
  catalog,
  givenParameters,
  isNone,
  isSimple,
  parameterShape,
  parametersOf,
  type Shape,
  shapeAt,
  shapeOf,
} from "./shape";
import { isProfile } from "./starter";

export interface Target {
  key: string;
  shape: Shape;
  /** Is the value in the study without any measure, or the default. */
  value?: Data;
}

const outsideCases = [
  "format",
  "title",
  "method",
  "parameters",
  "measures",
  "cases",
  "discount_rate",
  "uncertain",
  "fields",
  "origins",
];

function* below(key: string, shape: Shape, data: Data | undefined): Generator<Target> {
  const own = actual(shape, data);
  const absent = data === undefined || isNone(data);
  if (key.includes(".") && (!own.fields || own.removable) && own.kind !== "named") {
    yield { key, shape, value: absent ? undefined : data };
  }
  if (absent && own.removable) {
    return;
  }
  for (const [name, field] of own.fields ?? []) {
    yield* below(`${key}.${name}`, field, get(data, [name]));
  }
  if (own.of && !isSimple(own.of)) {
    const named = items(data).map((item, i): [string, Data] => [textOf(get(item, ["name"])) || String(i), item]);
    for (const [name, item] of [...entries(data), ...named]) {
      const inner = [...below(`${key}.${name}`, own.of, item)];
      yield* inner.filter(
        (target) => !/\.(name|title)$/.test(target.key) && !(isProfile(own) && target.key.endsWith(".to")),
      );
    }
  }
}

export function targetsOf(study: Data | undefined): Target[] {
  const sections = [...(shapeOf(catalog.value.schema).fields ?? [])].filter(([key]) => !outsideCases.includes(key));
  const given = givenParameters(study);
  const parameters = parametersOf(study).map((p) => {
    const path = given.get(p.key);
    return { key: `parameters.${p.key}`, shape: parameterShape(p), value: path ? get(study, path) : p.default };
  });
  return [...sections.flatMap(([key, shape]) => [...below(key, shape, get(study, [key]))]), ...parameters];
}

/** Returns the labels along a dotted path. The user's names stay as they are. */
export function trail(study: Data | undefined, key: string): string[] {
  const steps = key.split(".");
  if (steps[0] === "parameters") {
    const about = shapeAt(study, steps).about;
    return [label("parameters"), about ? `${word(about)} (${steps.slice(1).join(".")})` : key];
  }
  const labels = steps.map((step, i) => {
    const parent = shapeAt(study, steps.slice(0, i));
    const isKey = (parent.options ?? [parent]).some((option) => option.fields?.has(step));
    return isKey ? label(step, steps[i - 1]) : /^\d+$/.test(step) ? String(Number(step) + 1) : step;
  });
  return steps[0] === "tubes" ? [t("Tube {0}", steps[1] ?? ""), ...labels.slice(2)] : labels;
}

/** Offers targets in a list, and calls back with the one that is picked once the user confirms it. */
export function TargetPicker(props: {
  targets: Target[];
  prompt: string;
  onPick: (target: Target) => void;
}): JSX.Element {
  const data = useStudy().file.data.value;
  const groups = new Map<string, [string, string][]>();
  for (const { key } of props.targets) {
    const [group = "", ...rest] = trail(data, key);
    groups.set(group, [...(groups.get(group) ?? []), [key, rest.join(" › ")]]);
  }
  const submit = (event: TargetedSubmitEvent<HTMLFormElement>) => {
    event.preventDefault();
    const target = props.targets.find(({ key }) => key === new FormData(event.currentTarget).get("target"));
    event.currentTarget.reset();
    if (target) {
      props.onPick(target);
    }
  };
  return (
    <form class="ask" onSubmit={submit}>
      <select name="target" aria-label={props.prompt} required>
        <option value="">{props.prompt}</option>
        {[...groups].map(([group, options]) => (
          <optgroup key={group} label={group}>
            {options.map(([key, text]) => (
              <option key={key} value={key}>
                {text}
              </option>
            ))}
          </optgroup>
        ))}
      </select>
      <button type="submit">{t("Add")}</button>
    </form>
  );
}
