// @ts-check

// The data of a ranking's page, and how its texts, figures and elements are made. Users' texts enter
// the document only as text nodes.

/**
 * @typedef {[score: number, users: number, structure: number, traffic: number, importance: number]} Figures
 * @typedef {[
 *   id: string, name: string, kind: string, type: string, screened: string, rule: string,
 *   rank: number, tied: boolean, best: number, worst: number, place: [number, number] | null,
 *   figures: Figures | null, lists: number[] | null,
 * ]} Row
 * @typedef {{ id: string, title: string, score: number, rank?: number, annual_cost: number }} Measure
 * @typedef {{
 *   texts: Record<string, string>, weights: [number, number, number, number], rows: Row[],
 *   shared: string[], measures: Measure[], roads: [number, number, number, number][] | null,
 * }} Data
 * @typedef {ReturnType<typeof structureOf>} Structure
 * @typedef {Node | string} Content
 */

/** @type {Data} */
export const data = JSON.parse(document.getElementById("ranking-data")?.textContent ?? "");
export const structures = data.rows.map(structureOf);
export const topScore = structures.reduce((top, s) => Math.max(top, s.figures?.[0] ?? 0), 1e-9);

/**
 * @param {Row} row
 * @param {number} order
 */
function structureOf(row, order) {
  const [id, name, kind, type, screened, rule, rank, tied, best, worst, place, figures, lists] =
    row;
  const ranks = { rank, tied, best, worst };
  return { order, id, name, kind, type, screened, rule, ...ranks, place, figures, lists };
}

/**
 * @param {string} key
 * @param {string[]} values
 */
export function text(key, ...values) {
  return (data.texts[key] ?? "").replace(/\{\}/g, () => values.shift() ?? "");
}

/**
 * @param {number} x
 * @param {number} decimals
 */
export function fixed(x, decimals = 0) {
  const [whole = "", fraction] = x.toFixed(decimals).split(".");
  const grouped = whole.replace(/\B(?=(\d{3})+$)/g, "\u202f");
  return fraction ? grouped + text("mark") + fraction : grouped;
}

/**
 * Writes up to three significant digits, with an exponent below 0.0001.
 *
 * @param {number} x
 */
export function short(x) {
  const rounded = Number(x.toPrecision(3));
  if (rounded !== 0 && Math.abs(rounded) < 1e-4) {
    return rounded.toExponential().replace(".", text("mark"));
  }
  return fixed(rounded, String(rounded).split(".")[1]?.length ?? 0);
}

/**
 * @template {keyof HTMLElementTagNameMap} T
 * @param {T} tag
 * @param {string} className
 * @param {Content[]} content
 */
export function element(tag, className = "", ...content) {
  const e = document.createElement(tag);
  e.className = className;
  e.append(...content);
  return e;
}

/**
 * @param {string} className
 * @param {string} label
 * @param {() => void} action
 */
export function button(className, label, action) {
  const b = element("button", className, label);
  b.addEventListener("click", action);
  return b;
}

/** @param {Structure} s */
export function rankText(s) {
  return s.screened ? text(s.screened) : (s.tied ? "=" : "") + fixed(s.rank);
}
