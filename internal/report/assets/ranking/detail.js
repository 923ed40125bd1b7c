// @ts-check

// What makes up a structure's score.

import { data, element, fixed, short, text } from "./common.js";

/** @import { Content, Figures, Structure } from "./common.js" */

/**
 * @param {Structure} s
 * @param {number} list
 */
function words(s, list) {
  return (data.shared[s.lists?.[list] ?? -1] ?? "").split(" ").filter(Boolean);
}

/**
 * The table of a structure's events. Each column has its heading, its list and its format.
 *
 * @param {Structure} s
 * @param {Figures} figures
 */
function eventTable(s, figures) {
  /** @param {number} x */
  const grade = (x) => fixed(x, 2);
  /** @param {number} x */
  const percent = (x) => `${short(100 * x)}\u00a0%`;
  /** @type {[group: string, key: string, list: number, format: (x: number) => string][]} */
  const all = [
    ["", "weight", 4, short],
    ["", "probability", 5, percent],
    ["users", "deaths", 6, short],
    ["users", "averse", 7, short],
    ["users", "grade", 8, grade],
    ["structure", "class", 9, short],
    ["structure", "grade", 11, grade],
    ["structure", "cost", 10, short],
    ["structure", "grade", 12, grade],
    ["traffic", "open", 13, percent],
    ["traffic", "days", 14, short],
    ["traffic", "hours", 15, short],
    ["traffic", "cutOff", 16, short],
    ["traffic", "grade", 17, grade],
  ];
  /** @type {Record<string, string>} The value at which a column says nothing. */
  const plain = { probability: "1", cutOff: "0" };
  const shown = all.filter(([, key, list]) => words(s, list).some((x) => x !== plain[key]));

  const groups = element("tr", "groups");
  const mean = element("tr", "sum");
  ["", "users", "structure", "traffic"].forEach((group, i) => {
    const heading = element("th", "", group && element("span", "", text(group)));
    const sum = element("td", i ? "mean" : "", i ? grade(figures[i] ?? 0) : text("mean"));
    heading.colSpan = shown.filter(([own]) => own === group).length + (i ? 0 : 1);
    sum.colSpan = heading.colSpan;
    groups.append(heading);
    mean.append(sum);
  });
  const headings = shown.map(([, key]) => element("th", "number", text(key)));
  const rows = words(s, 0).map((code, i) => {
    const name = (text(code) || text(code.slice(1, 4))) + (code[4] ? `, ${text("S")}` : "");
    const cells = shown.map(([, key, list, format]) =>
      element("td", key === "grade" ? "number grade" : "number", format(Number(words(s, list)[i]))),
    );
    return element("tr", "", element("td", "", element("code", "", code), ` ${name}`), ...cells);
  });
  const head = element("tr", "", element("th", "", text("event")), ...headings);
  return element(
    "table",
    "",
    element("thead", "", groups, head),
    element("tbody", "", ...rows, mean),
  );
}

/**
 * @param {Structure} s
 * @param {string} key
 * @param {number} list
 */
function dailyLoss(s, key, list) {
  const [hours, cutOff, network] = words(s, list).map(Number);
  if (hours === undefined) {
    return "";
  }
  const stated = cutOff ? "" : text("stated", short(hours));
  const time = network === undefined ? stated : text("network", short(hours), short(network));
  const stranded = cutOff ? element("strong", "", text("stranded", short(cutOff))) : "";
  return element("p", "", `${text(key)} ${time} `, stranded);
}

/**
 * Takes a score apart.
 *
 * @param {Structure} s
 * @returns {Content[]}
 */
export function detail(s) {
  const rule = s.screened ? element("p", "", text("rule", s.rule)) : "";
  if (!s.figures) {
    return [rule, element("p", "", text("unscored"))];
  }
  const figures = s.figures;
  const terms = ["users", "structure", "traffic"].map(
    (key, i) => `${short(data.weights[i] ?? 0)} × ${fixed(figures[i + 1] ?? 0, 3)} ${text(key)}`,
  );
  const factor = `${fixed(figures[4], 2)} ${text("importance")}`;
  const sum = `${text("score")} ${fixed(figures[0], 3)} = (${terms.join(" + ")}) × ${factor}`;
  const measures = data.measures
    .filter((m) => m.id === s.id)
    .map((m) => {
      const effect = text("measure", m.title, fixed(m.score, 3), short(m.annual_cost));
      return element("li", "", effect, m.rank ? ` ${text("newRank", fixed(m.rank))}` : "");
    });
  const assumed = words(s, 1).join(", ");
  const mark = element("span", "mark assumed", text("assumed"));
  return [
    rule,
    element("p", "grade", sum),
    eventTable(s, figures),
    dailyLoss(s, "full", 2),
    dailyLoss(s, "partial", 3),
    element("ul", "", ...measures),
    assumed && element("p", "", mark, " ", element("code", "", assumed)),
  ];
}
