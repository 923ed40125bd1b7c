// A quantity as a form shows it: the number in the user's language, and the usual unit beside the field.

import { language } from "../language";
import { local } from "../number";

const number = /^[+-]?[\d.,' ]*\d(e[+-]?\d+)?$/i;

export function isNumber(text: string): boolean {
  return number.test(text);
}

/** Returns what a field shows for the text in the file. Another unit than the usual one stays in the field. */
export function shown(text: string, unit: string | undefined): string {
  if (unit === undefined) {
    return text;
  }
  const bare = unit && text.endsWith(unit) ? text.slice(0, -unit.length).trim() : text;
  const value = isNumber(bare) ? bare : text;
  return /,|\..*\./.test(value) ? value : local(value);
}

/** Returns the text for the file. What can be read in two ways goes in as typed, for the program to refuse. */
export function stored(typed: string, unit: string | undefined): string {
  let text = typed.trim();
  if (unit === undefined) {
    return text;
  }
  if (/^[^.,]*\d,\d[^.,]*$/.test(text) && (language.value === "de" || !/,\d{3}(?!\d)/.test(text))) {
    text = text.replace(",", ".");
  }
  return unit && isNumber(text) ? `${text} ${unit === "chainage" ? "m" : unit}` : text;
}

/** Returns the number of a quantity in a file, in any form that the program takes, and the text after it. */
export function split(text: string): [value: number, unit: string] | undefined {
  const tidy = text.replace(/(?<=\d)['’\s](?=\d{3})/g, "").replace(",", ".");
  const [, digits, unit = ""] = /^([+-]?[\d.]+(?:e[+-]?\d+)?)(.*)$/i.exec(tidy) ?? [];
  return digits ? [Number(digits), unit] : undefined;
}

export function unitText(unit: string | undefined): string {
  return !unit || unit === "chainage" ? "" : unit.replace("m2", "m²").replace("m3", "m³").replace(/^C$/, "°C");
}
