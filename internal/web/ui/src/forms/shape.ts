// What the schema of the study file says about a value, in the terms that a form needs.

import { signal } from "@preact/signals";
import type { Parameter } from "../model";
import { type Data, entries, get, type Path, parse, textOf, written } from "../yaml/data";

interface Schema {
  type?: string | string[];
  properties?: Record<string, Schema | true>;
  additionalProperties?: Schema | boolean;
  items?: Schema | boolean;
  anyOf?: Schema[];
  enum?: string[];
  required?: string[];
  description?: string;
  default?: string;
  examples?: string[];
  "x-unit"?: string;
  "x-range"?: string;
}

/** Holds the schema, and the parameters of each method. Those that a top-level key brings are under "+key". */
export const catalog = signal<{ schema: Schema; parameters: Record<string, Parameter[]> }>({
  schema: {},
  parameters: {},
});

export interface Shape {
  kind: "value" | "choice" | "flag" | "record" | "named" | "list" | "either" | "any";
  about?: string;
  fallback?: string;
  example?: string;
  /** Says that the word "none" takes the value away. */
  removable?: boolean;
  required?: boolean;
  /** Is "" for a plain number, and undefined for a text. */
  unit?: string;
  range?: string;
  words?: string[];
  fields?: Map<string, Shape>;
  of?: Shape;
  options?: Shape[];
}

const anything: Shape = { kind: "any" };
const shapes = new WeakMap<Schema, Shape>();

export function shapeOf(schema: Schema | boolean | undefined): Shape {
  if (typeof schema !== "object") {
    return anything;
  }
  const shape = shapes.get(schema) ?? convert(schema);
  shapes.set(schema, shape);
  return shape;
}

function convert(schema: Schema): Shape {
  const all = Object.entries({ about: schema.description, fallback: schema.default, example: schema.examples?.[0] });
  const notes = Object.fromEntries(all.filter(([, value]) => value !== undefined));
  const types = [schema.type].flat();
  if (schema.anyOf) {
    const options = schema.anyOf.filter((option) => option.enum?.join() !== "none").map(shapeOf);
    const core: Shape = options.length > 1 ? { kind: "either", options } : (options[0] ?? anything);
    return { ...core, ...notes, removable: options.length < schema.anyOf.length };
  }
  if (schema.properties?.given) {
    return { kind: "named", of: anything, ...notes }; // a question of a tree, whose answers are the user's own
  }
  if (schema.properties) {
    const field = ([key, inner]: [string, Schema | true]): [string, Shape] => [
      key,
      { ...shapeOf(inner), required: schema.required?.includes(key) },
    ];
    return { kind: "record", fields: new Map(Object.entries(schema.properties).map(field)), ...notes };
  }
  if (types.includes("object")) {
    return { kind: "named", of: shapeOf(schema.additionalProperties), ...notes };
  }
  if (types.includes("array")) {
    return { kind: "list", of: shapeOf(schema.items), ...notes };
  }
  if (schema.enum) {
    return { kind: "choice", words: schema.enum, ...notes };
  }
  return {
    kind: types.includes("boolean") ? "flag" : "value",
    unit: schema["x-unit"],
    range: schema["x-range"],
    ...notes,
  };
}

export function isSimple(shape: Shape): boolean {
  return shape.kind === "value" || shape.kind === "choice" || shape.kind === "flag";
}

export function isNone(data: Data | undefined): boolean {
  return textOf(data).toLowerCase() === "none";
}

/** Returns the shape that a value has, of those that it may have. */
export function actual(shape: Shape, data: Data | undefined): Shape {
  const kinds =
    data instanceof Map ? ["record", "named"] : Array.isArray(data) ? ["list"] : ["value", "choice", "flag"];
  if (shape.kind === "any") {
    return typeof data === "object"
      ? { kind: data instanceof Map ? "named" : "list", of: anything }
      : { kind: "value" };
  }
  if (/\.(csv|tsv|txt|xlsx)$/i.test(textOf(data))) {
    return { kind: "value", about: shape.about }; // the name of a table
  }
  if (!shape.options) {
    return shape;
  }
  const fits = (option: Shape) => kinds.includes(option.kind) && (option.words?.includes(textOf(data)) ?? true);
  const hasDefaults = (option: Shape) => [...(option.fields?.values() ?? [])].every((field) => field.fallback);
  const absent = data === undefined ? shape.options.find((option) => option.fields && hasDefaults(option)) : undefined;
  const option = absent ?? shape.options.find(fits) ?? shape.options[0];
  return { ...shape, options: undefined, ...option };
}

export function parametersOf(study: Data | undefined): Parameter[] {
  const method = textOf(get(study, ["method"])).toLowerCase();
  const lists = Object.entries(catalog.value.parameters);
  const added = lists.filter(([name]) => name.startsWith("+") && get(study, [name.slice(1)]) !== undefined);
  const all = [...lists.filter(([name]) => name === method), ...added].flatMap(([, list]) => list);
  return all.filter((parameter, i) => all.findIndex((other) => other.key === parameter.key) === i);
}

/** Returns the path of each parameter that a study sets, by its dotted key. A file may nest them. */
export function givenParameters(study: Data | undefined): Map<string, Path> {
  const below = (path: Path): [string, Path][] =>
    entries(get(study, path)).flatMap(([key, value]): [string, Path][] => {
      const inner = [...path, key];
      return value instanceof Map ? below(inner) : [[inner.slice(1).join("."), inner]];
    });
  return new Map(below(["parameters"]));
}

export function parameterShape(p: Parameter): Shape {
  const notes = { about: p.meaning, fallback: p.default };
  return p.choices
    ? { kind: "choice", words: p.choices, ...notes }
    : { kind: "value", unit: p.unit, range: p.range, ...notes };
}

/** Returns the shape at a path. A step into a list may be the name of an entry. */
export function shapeAt(study: Data | undefined, path: Path): Shape {
  if (path[0] === "parameters" && path.length > 1) {
    const parameter = parametersOf(study).find((p) => p.key === path.slice(1).join("."));
    return parameter ? parameterShape(parameter) : anything;
  }
  let shape = shapeOf(catalog.value.schema);
  for (const step of path) {
    const options = shape.options ?? [shape];
    const inner = options.map((option) => option.fields?.get(String(step))).find(Boolean);
    shape = inner ?? options.find((option) => option.of)?.of ?? anything;
  }
  return shape;
}

/** Returns the example of a shape as a value, if it has one. */
export function exampleOf(shape: Shape): Data | undefined {
  const tree = shape.example && !shape.example.includes("...") ? parse(`example: ${shape.example}`) : undefined;
  return tree && get(written(tree.contents), ["example"]);
}
