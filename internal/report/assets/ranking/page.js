// @ts-check

// Puts the table, the map and the settings into their places on the page.

import { element, text } from "./common.js";
import { connectMap } from "./map.js";
import { connectTable } from "./table.js";

/**
 * Folds the long tables of settings away, except in print.
 *
 * @param {HTMLElement} mount
 */
function foldSettings(mount) {
  const tables = mount.parentElement?.querySelectorAll(".table") ?? [];
  const fold = element(
    "details",
    "",
    element("summary", "", text("settings")),
    ...Array.from(tables),
  );
  mount.append(fold);
  addEventListener("beforeprint", () => {
    fold.open = true;
  });
}

const [tableMount, mapMount, settingsMount] = ["ranking", "map", "settings"].map((id) =>
  document.getElementById(id),
);
const fixedTable = tableMount?.nextElementSibling?.querySelector("table");
if (tableMount && fixedTable) {
  const choose = connectTable(tableMount, fixedTable);
  if (mapMount) {
    connectMap(mapMount, choose);
  }
}
if (settingsMount) {
  foldSettings(settingsMount);
}
