// The edits that rename or remove a member of a map, and make the rest of the study follow.

import type { Document } from "yaml";
import { type Data, entries, get, keys, type Path, resolved, written } from "../yaml/data";
import type { Edit } from "../yaml/edit";

/** Returns the edits that make the rest of a study follow a tube, passage or measure that is renamed, or removed. */
function following(
  data: Data | undefined,
  section: string,
  old: string,
  name: string | undefined,
  path: Path = [],
): Edit[] {
  const moved = (text: string) =>
    `${text}.`.startsWith(`${section}.${old}.`)
      ? `${section}.${name}${text.slice(section.length + old.length + 1)}`
      : text;
  if (Array.isArray(data)) {
    const edits = data.flatMap((item, i): Edit[] => {
      if (typeof item !== "string") {
        return following(item, section, old, name, [...path, i]);
      }
      const refers = (section === "measures" ? [section, "requires", "excludes"] : [section]).includes(
        String(path.at(-1)),
      );
      const next = refers ? moved(`${section}.${item}`).slice(section.length + 1) : moved(item);
      return next === item ? [] : [{ path: [...path, i], value: name && next }];
    });
    return edits.reverse();
  }
  return entries(data).flatMap(([key, value]): Edit[] => {
    if (moved(key) === key) {
      return following(value, section, old, name, [...path, key]);
    }
    return [name ? { path: [...path, key], rename: moved(key) } : { path: [...path, key] }];
  });
}

/** Returns the edits that rename the member at a path, or remove it if there is no new name. */
export function renamed(tree: Document, path: Path, name: string | undefined): Edit[] {
  // An alias follows its anchor, so an edit of its own would be made twice.
  const others = path.length === 2 ? following(written(tree.contents), String(path[0]), String(path[1]), name) : [];
  const last = !name && keys(get(resolved(tree), path.slice(0, -1))).length === 1;
  return [...others, name ? { path, rename: name } : { path: last ? path.slice(0, -1) : path }];
}
