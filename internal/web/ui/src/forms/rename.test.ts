import assert from "node:assert/strict";
import { test } from "node:test";
import { type Path, parse } from "../yaml/data";
import { edited } from "../yaml/edit";
import { renamed } from "./rename";

function after(text: string, path: Path, name?: string): string | undefined {
  const tree = parse(text);
  assert.ok(tree);
  return edited(text, renamed(tree, path, name));
}

test("a renamed tube takes its passages and changes along, also those shared by an alias", () => {
  const study = (tube: string) => `tubes: { ${tube}: { lanes: 2 }, AB: { lanes: 2 } }
cross_passages:
  links: { tubes: [${tube}, AB] }
cases:
  one: { set: &slow { tubes.${tube}.speed_limit: 60 km/h, tubes.AB.lanes: 3 } }
  two: { set: *slow }
`;
  assert.equal(after(study("A"), ["tubes", "A"], "north"), study("north"));
});

test("a removed measure leaves every other in the cases that share a list", () => {
  const cases = (list: string) => `cases:\n  one: { measures: &all ${list} }\n  two: { measures: *all }\n`;
  assert.equal(
    after(`measures: { a: {}, b: {} }\n${cases("[a, b]")}`, ["measures", "a"]),
    `measures: { b: {} }\n${cases("[b]")}`,
  );
});
