import assert from "node:assert/strict";
import { test } from "node:test";
import { gaugesOf } from "#pages/console/wind.js";

const WEATHER = {
  limits: {
    startLeastKt: 5,
    startMostKt: 25,
    raceLeastKt: 4,
    raceMostKt: 30,
    shiftDeg: 30,
    offAxisDeg: 45,
    latePercent: 50,
  },
  shortMean: { speedKt: 9, directionDeg: 15 },
  longMean: { speedKt: 8, directionDeg: 5 },
  startDirectionDeg: 350,
  axisDeg: 355,
  latePercent: null,
};

function gauges({ start, atMarks = [], offshore = false }) {
  const editor = {
    race: { start, rows: { teal: { atMarks } } },
    now: () => Date.parse("2026-06-13T12:10:00Z"),
    written: { offshore },
  };
  return gaugesOf(editor, WEATHER).map(({ name, value, limit }) => `${name}: ${value} of ${limit}`);
}

test("before the start the long mean is shown against the limits for starting", () => {
  assert.deepEqual(gauges({}), [
    "Least wind to start: 8 of 5",
    "Most wind to start: 8 of 25",
    "Wind off the axis: 10 of 45",
  ]);
});

test("on the first beat the short mean is shown, and its shift the short way through north", () => {
  assert.deepEqual(gauges({ start: "2026-06-13T12:00:00Z" }), [
    "Least wind to race: 9 of 4",
    "Most wind to race: 9 of 30",
    "Shift since the start: 25 of 30",
  ]);
});

test("once a boat has rounded, the axis takes the place of the shift", () => {
  assert.deepEqual(gauges({ start: "2026-06-13T12:00:00Z", atMarks: [{}] }).slice(2), ["Wind off the axis: 10 of 45"]);
});

test("an offshore race that has started has no limits", () => {
  assert.deepEqual(gauges({ start: "2026-06-13T12:00:00Z", offshore: true }), []);
});
