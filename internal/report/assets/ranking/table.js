// @ts-check

// The sortable table. Only one page of rows is ever in the document.

import { button, data, element, fixed, rankText, structures, text, topScore } from "./common.js";
import { detail } from "./detail.js";

/** @import { Content, Structure } from "./common.js" */

const pageSize = 50;

/** @param {Structure} s */
function bar(s) {
  if (!s.figures) {
    return "";
  }
  const [score, users, structure, traffic, importance] = s.figures;
  const [u, b, t] = data.weights;
  const parts = [u * users, b * structure, t * traffic, score - score / importance];
  const pieces = parts.map((part, i) => {
    const piece = element("span", `part-${i}`);
    piece.style.width = `${(100 * part) / topScore}%`;
    return piece;
  });
  return element("div", "bar", ...pieces);
}

/**
 * @typedef {object} Column
 * @property {string} key
 * @property {string} look
 * @property {(s: Structure) => Content} [show] The id has none, and is a button.
 * @property {(s: Structure) => number | string} by
 * @property {boolean} [falling] The first click sorts it downward.
 */

/**
 * @param {string} key
 * @param {number} index
 * @param {number} decimals
 * @returns {Column}
 */
function figureColumn(key, index, decimals) {
  /** @param {Structure} s */
  const show = (s) => (s.figures ? fixed(s.figures[index] ?? 0, decimals) : "");
  return { key, look: "number", show, by: (s) => s.figures?.[index] ?? -1, falling: true };
}

/** @param {Structure} s */
function rangeText(s) {
  if (s.best === s.worst) {
    return s.rank ? fixed(s.rank) : "";
  }
  return `${fixed(s.best)}–${fixed(s.worst)}`;
}

/** @type {Column[]} */
const columns = [
  { key: "rank", look: "number", show: rankText, by: (s) => s.order },
  { key: "range", look: "number", show: rangeText, by: (s) => s.worst - s.best, falling: true },
  { key: "id", look: "", by: (s) => s.id },
  { key: "name", look: "name", show: (s) => s.name, by: (s) => s.name },
  {
    key: "kind",
    look: "",
    show: (s) => text(s.kind) + (s.type ? `, ${s.type}` : ""),
    by: (s) => s.kind + s.type,
  },
  figureColumn("score", 0, 3),
  { ...figureColumn("parts", 0, 3), look: "", show: bar },
  figureColumn("users", 1, 2),
  figureColumn("structure", 2, 2),
  figureColumn("traffic", 3, 2),
  figureColumn("factor", 4, 2),
];

/**
 * Replaces the rows of the fixed table, and returns a function that shows a structure in it.
 *
 * @param {HTMLElement} mount
 * @param {HTMLTableElement} table
 * @returns {(s: Structure) => void}
 */
export function connectTable(mount, table) {
  const collator = new Intl.Collator(document.documentElement.lang, { numeric: true });
  const sorted = [...structures];
  let matching = sorted;
  let first = 0;
  /** @type {Set<Structure>} */
  const opened = new Set();
  const body = element("tbody");
  const status = element("span");
  status.setAttribute("role", "status");

  const search = element("input");
  search.type = "search";
  search.placeholder = text("search");
  search.setAttribute("aria-label", text("search"));
  const choices = ["all", "bridge", "tunnel", "critical", "uncritical"];
  const kind = element("select", "", ...choices.map((key) => new Option(text(key), key)));
  kind.setAttribute("aria-label", text("kind"));
  const previous = button("", text("previous"), () => draw(first - pageSize));
  const next = button("", text("next"), () => draw(first + pageSize));

  /** @param {Structure} s */
  function rowsOf(s) {
    const cell = element("td");
    cell.colSpan = columns.length;
    const apart = element("tr", "detail", cell);
    const opener = button("plain opener", s.id, () => open(!opened.delete(s)));
    const cells = columns.map((c) => element("td", c.look, c.show?.(s) ?? opener));
    const row = element("tr", "", ...cells);
    /** @param {boolean} on */
    const open = (on) => {
      if (on) {
        opened.add(s);
        cell.replaceChildren(...detail(s));
      }
      apart.hidden = !on;
      row.classList.toggle("chosen", on);
      opener.setAttribute("aria-expanded", String(on));
    };
    open(opened.has(s));
    return [row, apart];
  }

  /** @param {number} from */
  function draw(from) {
    first = from;
    const page = matching.slice(first, first + pageSize);
    body.replaceChildren(...page.flatMap(rowsOf));
    const counts = [first + 1, first + page.length, matching.length].map((n) => fixed(n));
    status.textContent = page.length ? text("shown", ...counts) : text("nothing");
    previous.disabled = first === 0;
    next.disabled = first + pageSize >= matching.length;
  }

  function filter() {
    const wanted = search.value.trim().toLowerCase();
    matching = sorted.filter(
      (s) =>
        ["all", s.kind, s.screened].includes(kind.value) &&
        `${s.id} ${s.name} ${s.type}`.toLowerCase().includes(wanted),
    );
    draw(0);
  }

  const headings = columns.map((c) => {
    const sort = () => {
      const now = heading.getAttribute("aria-sort");
      const sign = (now ? now === "ascending" : c.falling) ? -1 : 1;
      for (const other of headings) {
        other.removeAttribute("aria-sort");
      }
      heading.setAttribute("aria-sort", sign < 0 ? "descending" : "ascending");
      sorted.sort((a, b) => {
        const [x, y] = [c.by(a), c.by(b)];
        const order = typeof x === "number" ? x - Number(y) : collator.compare(x, String(y));
        return sign * order || a.order - b.order;
      });
      filter();
    };
    const heading = element("th", c.look, button("plain", text(c.key), sort));
    heading.scope = "col";
    return heading;
  });
  headings[0]?.setAttribute("aria-sort", "ascending");
  search.addEventListener("input", filter);
  kind.addEventListener("change", filter);

  const legend = ["users", "structure", "traffic", "importance"].flatMap((key, i) => [
    element("span", `swatch part-${i}`),
    text(key),
  ]);
  const caption = element("caption", "", table.querySelector("b") ?? "", " ", status, ...legend);
  table.replaceChildren(caption, element("thead", "", element("tr", "", ...headings)), body);
  mount.append(element("div", "controls", search, kind, previous, next));
  draw(0);

  return (s) => {
    search.value = "";
    kind.value = "all";
    matching = sorted;
    opened.clear();
    opened.add(s);
    draw(pageSize * Math.floor(sorted.indexOf(s) / pageSize));
    body.querySelector(".chosen")?.scrollIntoView();
  };
}
