// The form of uncertain inputs.

import type { JSX } from "preact";
import { label, t } from "../language";
import { useStudy } from "../state/study";
import { type Data, entries, fromPlain, get, keys, type Path, textOf } from "../yaml/data";
import { Field } from "./field";
import { Findings, RemoveButton } from "./inputs";
import { split } from "./quantity";
import { actual, type Shape, shapeAt } from "./shape";
import { TargetPicker, targetsOf, trail } from "./targets";

/** Names the figures of each distribution that is written as a list. */
const figures = new Map([
  ["uniform", ["low", "high"]],
  ["triangular", ["low", "most_likely", "high"]],
  ["normal", ["mean", "sd"]],
  ["beta", ["alpha", "beta_shape", "low", "high"]],
]);
const kinds = ["uniform", "triangular", "normal", "lognormal", "beta", "discrete"];
const plainNumbers = ["alpha", "beta_shape", "factor"];

/** Returns a distribution about a value, for the user to adjust. */
function around(kind: string, value: string): Data {
  const [number, unit] = split(value) ?? [1, ""];
  const times = (factor: number) => `${Number((number * factor).toPrecision(3))}${unit}`;
  const [low, high] = number < 0 ? [times(1.2), times(0.8)] : [times(0.8), times(1.2)];
  const forms: Record<string, unknown> = {
    uniform: { uniform: [low, high] },
    triangular: { triangular: [low, times(1), high] },
    normal: { normal: [times(1), times(number < 0 ? -0.1 : 0.1)], truncate: true },
    lognormal: { lognormal: { median: times(1), factor: 2 }, truncate: true },
    beta: { beta: [2, 2, low, high] },
    discrete: { discrete: [low, times(1), high] },
  };
  return fromPlain(forms[kind]);
}

function Distribution({ path, nominal }: { path: Path; nominal: string }): JSX.Element {
  const { file } = useStudy();
  const key = String(path.at(-1));
  const own = actual(shapeAt(file.data.value, key.split(".")), "");
  const quantity: Shape = { kind: own.kind, unit: own.unit, range: own.range, words: own.words, required: true };
  const kind = keys(get(file.data.value, path)).find((each) => each !== "truncate") ?? "";
  const body = get(file.data.value, [...path, kind]);
  const title = trail(file.data.value, key).join(" › ");
  const weighted = new Map([
    ["value", quantity],
    ["probability", { kind: "value", unit: "%", required: true } as Shape],
  ]);
  const steps = typeof body === "object" ? [...body.keys()] : [];
  return (
    <fieldset class="card">
      <legend>
        {title} <RemoveButton what={title} onClick={() => file.edit([{ path }])} />
      </legend>
      <label class="row">
        <span>{t("Distribution")}</span>
        <select
          value={kind}
          onChange={(event) => file.edit([{ path, value: around(event.currentTarget.value, nominal) }])}
        >
          {[...new Set([...kinds, kind])].map((each) => (
            <option key={each} value={each}>
              {label(each)}
            </option>
          ))}
        </select>
      </label>
      {kind === "discrete" ? (
        <Field
          path={[...path, kind]}
          title={t("Values")}
          shape={{ kind: "list", of: get(body, [0]) instanceof Map ? { kind: "record", fields: weighted } : quantity }}
        />
      ) : (
        steps.map((step) => {
          const name = figures.get(kind)?.[Number(step)] ?? String(step);
          const shape: Shape = plainNumbers.includes(name) ? { kind: "value", unit: "", required: true } : quantity;
          return <Field key={step} path={[...path, kind, step]} shape={shape} title={label(name, "distribution")} />;
        })
      )}
      {Array.isArray(get(file.data.value, [...path, "truncate"])) && (
        <Field path={[...path, "truncate"]} shape={{ kind: "list", of: quantity }} />
      )}
      <Findings path={path} />
      {kind !== "discrete" && <Findings path={[...path, kind]} />}
    </fieldset>
  );
}

export function Uncertain(): JSX.Element {
  const { file } = useStudy();
  const given = entries(get(file.data.value, ["uncertain"])).map(([key]) => key);
  const numbers = targetsOf(file.data.value).filter(({ shape, value }) => {
    const { kind, unit } = actual(shape, value);
    return kind === "value" && unit !== undefined && unit !== "chainage";
  });
  const nominal = (key: string) => {
    const target = numbers.find((each) => each.key === key);
    return textOf(target?.value) || (target?.shape.fallback ?? "");
  };
  return (
    <>
      <p class="note">
        {t("These distributions count only in the uncertainty analysis. A new one starts at 20 % to either side.")}
      </p>
      {given.map((key) => (
        <Distribution key={key} path={["uncertain", key]} nominal={nominal(key)} />
      ))}
      <TargetPicker
        prompt={t("Choose an uncertain value")}
        targets={numbers.filter(({ key }) => !given.includes(key) && nominal(key) !== "")}
        onPick={({ key }) => file.edit([{ path: ["uncertain", key], value: around("uniform", nominal(key)) }])}
      />
    </>
  );
}
