// The form for any value of a study, made from its shape.

import type { ComponentChildren, JSX } from "preact";
import { label, t } from "../language";
import type { Tube } from "../model";
import { chainage } from "../number";
import { type Study, useStudy } from "../state/study";
import { get, items, keys, type Path, textOf } from "../yaml/data";
import { Findings, Input, idOf, type Place, RemoveButton } from "./inputs";
import { List } from "./list";
import { Members } from "./members";
import { actual, isNone, isSimple, type Shape } from "./shape";
import { alternativesIn, converted, isProfile, starter } from "./starter";

/** Returns the tube that a path is about: its own, the first that a passage joins, or else the first. */
export function tubeOf(study: Study, path: Path): Tube | undefined {
  const tubes = study.outline.value?.tubes ?? [];
  const steps = path.flatMap((step) => String(step).split("."));
  const joined = textOf(get(study.file.data.value, [...path.slice(0, 2), "tubes", 0]));
  return tubes.find((tube) => tube.name === (joined || steps[steps.indexOf("tubes") + 1])) ?? tubes[0];
}

export function labelAt(path: Path): string {
  const [key = "", parent] = path.filter((step) => typeof step === "string").reverse();
  return label(key, parent);
}

function Row({
  path,
  title,
  children,
}: {
  path: Path;
  title: ComponentChildren;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <div class="row">
      {typeof title === "string" ? <label for={idOf(path)}>{title}</label> : title}
      <div class="controls">{children}</div>
      <Findings path={path} deep />
    </div>
  );
}

function optionLabel(option: Shape, all: Shape[]): string {
  if (all.some(isProfile)) {
    return isProfile(option) ? t("by stretch") : t("throughout");
  }
  if (option.fields) {
    return [...option.fields.keys()]
      .slice(0, 2)
      .map((key) => label(key))
      .join(", ");
  }
  if (option.words) {
    return t("a choice");
  }
  return isSimple(option) ? (option.unit === "h" ? t("hours a year") : t("one value")) : t("a table");
}

/** Chooses among the shapes that a value may have. */
function ShapeChoice({ path, shape, title }: Place & { title: string }): JSX.Element | null {
  const study = useStudy();
  const data = get(study.file.data.value, path);
  const own = actual(shape, data);
  const options = shape.options ?? [];
  const choose = (index: number) => {
    const key = String(path.at(-1));
    const tube = tubeOf(study, path);
    const to = { ...shape, options: undefined, ...options[index] } as Shape;
    study.file.edit([{ path, value: converted(data ?? starter(own, key, tube), own, to, key, tube) }]);
  };
  return options.length === 0 ? null : (
    <select
      class="quiet"
      aria-label={t("Form of {0}", title)}
      value={options.findIndex((option) => option.kind === own.kind)}
      onChange={(event) => choose(event.currentTarget.selectedIndex)}
    >
      {options.map((option, i) => (
        <option key={option.kind} value={i}>
          {optionLabel(option, options)}
        </option>
      ))}
    </select>
  );
}

export function Field({ path, shape, title = labelAt(path) }: Place & { title?: ComponentChildren }): JSX.Element {
  const study = useStudy();
  const data = get(study.file.data.value, path);
  const own = actual(shape, data);
  const name = typeof title === "string" ? title : labelAt(path);
  const choice = <ShapeChoice path={path} shape={shape} title={name} />;
  if (isSimple(own)) {
    return (
      <Row path={path} title={title}>
        <Input path={path} shape={own} name={typeof title === "string" ? undefined : name} />
        {choice}
      </Row>
    );
  }
  if (own.kind === "list" && own.of && isSimple(own.of)) {
    return (
      <Row path={path} title={title}>
        <List path={path} shape={own} />
        {choice}
      </Row>
    );
  }
  const switchable = own.kind === "record" && shape.removable && !shape.options;
  const on = !switchable || (data !== undefined && !isNone(data));
  const toggle = () =>
    study.file.edit([{ path, value: on ? "none" : starter(own, String(path.at(-1)), tubeOf(study, path)) }]);
  return (
    <fieldset id={idOf(path)} class={on ? undefined : "off"}>
      <legend>
        {switchable ? (
          <label>
            <input type="checkbox" checked={on} onChange={toggle} /> {title}
          </label>
        ) : (
          title
        )}
        {choice}
      </legend>
      {on && <Content path={path} shape={own} />}
    </fieldset>
  );
}

/** Is the form of a map or a list, without a title. */
export function Content({ path, shape }: Place): JSX.Element {
  if (shape.kind === "list") {
    return <List path={path} shape={shape} />;
  }
  return (
    <>
      <Findings path={path} />
      {shape.fields ? <Fields path={path} shape={shape} /> : <Members path={path} shape={shape} />}
      <Strangers path={path} shape={shape} />
    </>
  );
}

/** Shows the keys of a map that its shape lacks, so that none is hidden and a misspelt one can be removed. */
function Strangers({ path, shape }: Place): JSX.Element {
  const { file } = useStudy();
  const unknown = keys(get(file.data.value, path)).filter((key) => shape.fields && !shape.fields.has(key));
  return (
    <>
      {unknown.map((key) => (
        <div key={key} class="removable">
          <Field path={[...path, key]} shape={{ kind: "any" }} title={key} />
          <RemoveButton what={key} onClick={() => file.edit([{ path: [...path, key] }])} />
        </div>
      ))}
    </>
  );
}

/** Is the form of some keys of a map, or of all. */
export function Fields({ path, shape, only }: Place & { only?: string[] }): JSX.Element {
  const pair = alternativesIn(shape);
  const names = (only ?? [...(shape.fields?.keys() ?? [])]).filter((key) => key !== pair?.[1]);
  return (
    <>
      {names.map((key) => {
        const field = shape.fields?.get(key);
        if (pair && key === pair[0]) {
          return <Alternative key={key} path={path} shape={shape} pair={pair} />;
        }
        return (
          field && <Field key={key} path={[...path, key]} shape={{ ...field, required: field.required ?? false }} />
        );
      })}
    </>
  );
}

/** Is the form of two keys of which a map has only one. */
function Alternative({ path, shape, pair }: Place & { pair: readonly [string, string] }): JSX.Element | null {
  const study = useStudy();
  const data = study.file.data.value;
  const key = keys(get(data, path)).includes(pair[1]) ? pair[1] : pair[0];
  const other = key === pair[0] ? pair[1] : pair[0];
  const field = shape.fields?.get(key);
  const change = () => {
    const tube = tubeOf(study, path);
    const passages = tube?.cross_passages_m ?? [];
    const places = path.at(-1) === "exits" ? tube?.exits_m?.filter((x) => !passages.includes(x)) : passages;
    const fresh = starter(shape.fields?.get(other) ?? shape, other, tube);
    const value = other === "at" && places?.length ? places.map((x) => chainage(Math.round(x))) : fresh;
    study.file.edit([{ path: [...path, other], value }, { path: [...path, key] }]);
  };
  const title = (
    <select class="quiet" aria-label={t("Form of {0}", labelAt(path))} value={key} onChange={change}>
      {pair.map((each) => (
        <option key={each} value={each}>
          {labelAt([...path, each])}
        </option>
      ))}
    </select>
  );
  return field ? (
    <Field path={[...path, key]} shape={{ ...field, required: true, removable: false }} title={title} />
  ) : null;
}

/** Returns the names that a list at a path picks from, if it refers to other parts of the study. */
export function namesFor(study: Study, path: Path, shape: Shape): string[] | undefined {
  const key = path.at(-1);
  const data = study.file.data.value;
  const others = keys(get(data, ["measures"])).filter((name) => name !== path[1]);
  const own = shape.of?.words ?? { tubes: keys(get(data, ["tubes"])), requires: others, excludes: others }[String(key)];
  return own && [...new Set([...own, ...items(get(data, path)).map(textOf)])];
}
