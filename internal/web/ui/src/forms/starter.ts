// The values that a form puts in when the user adds something. They are valid where that can be foreseen.

import type { Tube } from "../model";
import { chainage, position } from "../number";
import { unused } from "../state/folder";
import { type Data, get, items, type Path, textOf, withValue } from "../yaml/data";
import type { Edit } from "../yaml/edit";
import { actual, exampleOf, isSimple, type Shape } from "./shape";

/** Holds pairs of keys of which a map has only one. */
const alternatives = [
  ["max_spacing", "at"],
  ["open_dampers", "zones"],
] as const;

export function alternativesIn(shape: Shape): readonly [string, string] | undefined {
  return alternatives.find((pair) => pair.every((key) => shape.fields?.has(key)));
}

function along(tube: Tube | undefined, share: number): string {
  return chainage(Math.round(tube ? tube.from_m + share * (tube.to_m - tube.from_m) : share * 1000));
}

export function starter(shape: Shape, key: string, tube: Tube | undefined): Data {
  const own = actual(shape, "");
  if (own.unit === "chainage") {
    return along(tube, key === "from" ? 0.1 : key === "to" ? 0.9 : 0.5);
  }
  if (own.fields) {
    const first = alternativesIn(own)?.[0];
    const needed = [...own.fields].filter(([name, field]) => field.required || name === first);
    return new Map(needed.map(([name, field]) => [name, starter(field, name, tube)]));
  }
  if (own.kind === "list" && own.of) {
    const example = own.of.fields || own.of.unit === "chainage" ? undefined : exampleOf(own);
    return example ?? [starter(own.of, key, tube)];
  }
  if (key === "probability" || key === "share") {
    return "100 %";
  }
  const fallback = own.fallback === "none" ? undefined : own.fallback;
  return exampleOf(own) ?? (own.kind === "named" ? new Map() : (fallback ?? own.words?.[0] ?? ""));
}

/** Reports whether a list's entries each hold up to a chainage. */
export function isProfile(shape: Shape): boolean {
  const end = shape.of?.fields?.get("to");
  return shape.kind === "list" && end?.unit === "chainage" && !end.required;
}

/** Returns a value in another of its shapes, with as much of it as carries over. */
export function converted(data: Data, from: Shape, to: Shape, key: string, tube: Tube | undefined): Data {
  if (isProfile(to)) {
    return [isSimple(from) ? new Map([["value", data]]) : data];
  }
  const first = items(data)[0];
  if (isProfile(from) && first) {
    return (isSimple(to) ? get(first, ["value"]) : withValue(first, ["to"], undefined)) ?? "";
  }
  return starter(to, key, tube);
}

/** Returns the edit that gives a list one more entry, like its last. A profile's last stretch is halved. */
export function oneMore(shape: Shape, path: Path, data: Data | undefined, tube: Tube | undefined): Edit {
  const list = items(data);
  const last = list.at(-1);
  if (last === undefined) {
    return { path, value: [starter(shape.of ?? shape, "", tube)] };
  }
  const halfway = (from: Data | undefined) => {
    const x = (position(textOf(from)) + (tube?.to_m ?? Number.NaN)) / 2;
    return Number.isNaN(x) ? along(tube, 0.5) : chainage(Math.round(x));
  };
  if (isProfile(shape) && last instanceof Map) {
    const rest = [...last].filter(([key]) => key !== "to");
    return { path: [...path, list.length - 1], insert: new Map([["to", halfway(get(list.at(-2), ["to"]))], ...rest]) };
  }
  let entry: Data | undefined = shape.of?.unit === "chainage" ? halfway(last) : last;
  if (shape.of?.fields?.has("name")) {
    const names = list.map((item) => textOf(get(item, ["name"])));
    const name = textOf(get(last, ["name"])).replace(/\d+$/, (n) => String(Number(n) + 1));
    entry = withValue(entry, ["name"], unused(names, name));
  }
  if (shape.of?.fields?.get("at")?.unit === "chainage") {
    entry = withValue(entry, ["at"], halfway(get(last, ["at"])));
  }
  return { path: [...path, list.length], value: entry };
}
