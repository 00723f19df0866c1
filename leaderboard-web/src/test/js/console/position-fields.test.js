import assert from "node:assert/strict";
import { test } from "node:test";
import { parseDegrees, typedPosition } from "#pages/console/position-fields.js";

function assertNear(actual, expected, tolerance) {
  assert.ok(Math.abs(actual - expected) <= tolerance, `${actual} is not within ${tolerance} of ${expected}`);
}

test("a position is read as plotters and sailors write it", () => {
  const written = {
    60.085: 60.085,
    "60 05.1 N": 60.085,
    "8°28,5'W": -8.475,
    "S 33 51 36": -33.86,
    "−0 30": -0.5,
    "60 05,1 с. ш.": 60.085,
    "33 30 ю. ш.": -33.5,
    "30 31,5 сх. д.": 30.525,
    "8 28,5 зх. д.": -8.475,
  };
  for (const [text, degrees] of Object.entries(written)) {
    assertNear(parseDegrees(text), degrees, 1e-9);
  }
});

test("what is not a position is not guessed at", () => {
  assert.deepEqual(
    ["", "north", "60 60", "60.5 30", "60 5 5 5", "6O.1"].filter((text) => !Number.isNaN(parseDegrees(text))),
    [],
  );
});

test("a typed position must lie on the globe, and a mistake names its field", () => {
  const typed = (lat, lon) => typedPosition({ text: (name) => ({ lat, lon })[name] });
  assert.deepEqual(typed("60 05.1 N", "124 57.6 W"), { lat: 60.085, lon: -124.96 });
  assert.throws(() => typed("124.96", "60.085"), { field: "lat" });
  assert.throws(() => typed("60", ""), { field: "lon" });
});
