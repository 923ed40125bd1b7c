import assert from "node:assert/strict";
import { test } from "node:test";
import { language } from "../language";
import { chainage, position, ratio, share, short } from "../number";
import { shown, split, stored } from "./quantity";

test("a German field takes and shows a decimal comma", () => {
  language.value = "de";
  assert.equal(shown("3.75 m", "m"), "3,75");
  assert.equal(shown("2.5 km", "m"), "2,5 km");
  assert.equal(shown("10 mm", "m"), "10 mm");
  assert.equal(shown("Route 1.2", undefined), "Route 1.2");
  assert.equal(stored("3,75", "m"), "3.75 m");
  assert.equal(stored("1+050,5", "chainage"), "1+050.5");
  assert.equal(stored("5 min", "s"), "5 min");
  assert.equal(short(0.012345), "0,0123");
});

test("a number with two readings reaches the program as typed", () => {
  language.value = "de";
  assert.equal(stored("10.000", ""), "10.000");
  language.value = "en";
  assert.equal(stored("10,000", ""), "10,000");
  assert.equal(stored("2,5", "%"), "2.5 %");
});

test("a number is read as people type it", () => {
  assert.deepEqual(["12 500", "12'500", "1,5 m/s", "80km/h", "-3e-8 /a", "none"].map(split), [
    [12500, ""],
    [12500, ""],
    [1.5, " m/s"],
    [80, "km/h"],
    [-3e-8, " /a"],
    undefined,
  ]);
});

test("rounding hides no difference", () => {
  language.value = "en";
  assert.equal(ratio(1.0003, 1), "1.0003");
  assert.equal(share(0.99999, 1), ">99.99\u00a0%");
  assert.equal(share(1, 1), "100\u00a0%");
  assert.equal(short(3.561e-5), "3.56e-5");
});

test("a chainage is read as it is written", () => {
  for (const x of [0, 273, 1000, 1050.5, -20]) {
    assert.equal(position(chainage(x)), x);
  }
  assert.equal(chainage(1050.5), "1+050.5");
  assert.equal(position("1.5 km"), 1500);
});
