// The language of the workbench. A text is written in English, and that is its key in de.json.

import { signal } from "@preact/signals";
import german from "./de.json";
import labels from "./labels.json";
import { recall, remember } from "./storage";

type Language = "en" | "de";
export type Text = keyof typeof german;

export const language = signal<Language>(
  (recall("language") ?? globalThis.navigator?.language ?? "").startsWith("de") ? "de" : "en",
);

export function chooseLanguage(chosen: Language): void {
  language.value = chosen;
  remember("language", chosen);
}

/** Translates a text, and fills its gaps {0}, {1} and so on. */
export function t(text: Text, ...values: (string | number)[]): string {
  const local = language.value === "de" ? german[text] : text;
  return local.replace(/\{(\d)\}/g, (_, i) => String(values[Number(i)]));
}

const labelsByKey = new Map<string, string[]>(Object.entries(labels));

/** Returns the label of a key or a word of the study file. That under "parent.key" comes first. */
export function label(key: string, parent?: string): string {
  const pair = labelsByKey.get(`${parent}.${key}`) ?? labelsByKey.get(key);
  return pair?.[language.value === "de" ? 1 : 0] ?? key;
}

/** Holds the German of the texts that come from the program, by their English. */
const learnt = signal(new Map<string, string>());

export function learn(words: Record<string, string>): void {
  learnt.value = new Map([...learnt.peek(), ...Object.entries(words)]);
}

/** Translates a text that came from the program. A name of the user's stays as it is. */
export function word(text: string): string {
  return (language.value === "de" && learnt.value.get(text)) || text;
}

/** Is word for a heading. */
export function heading(text: string): string {
  const local = word(text);
  return (
    local.charAt(0).toUpperCase() + (local === text ? local.replace(/(\p{Ll})-(?=\p{Ll})/gu, "$1 ") : local).slice(1)
  );
}
