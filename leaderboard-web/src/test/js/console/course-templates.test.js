import assert from "node:assert/strict";
import { test } from "node:test";
import { layOut, offset, parseDegrees } from "#pages/console/course-templates.js";

// On WGS 84, a degree of latitude is 110,574 m at the equator and 111,412 m at 60°. One of longitude is 111,319 m and 55,800 m.

function assertNear(actual, expected, tolerance) {
  assert.ok(Math.abs(actual - expected) <= tolerance, `${actual} is not within ${tolerance} of ${expected}`);
}

test("a mark a mile away lies within a metre of where the ellipsoid puts it", () => {
  assertNear(offset({ lat: 0, lon: 0 }, 180, 1852).lat, -1852 / 110_574, 9e-6);
  assertNear(offset({ lat: 60, lon: 24 }, 0, 1852).lat, 60 + 1852 / 111_412, 9e-6);
  assertNear(offset({ lat: 60, lon: 24 }, 270, 1852).lon, 24 - 1852 / 55_800, 18e-6);
});

test("a mark may lie across the date line", () => {
  assertNear(offset({ lat: 0, lon: 179.99 }, 90, 2226.39).lon, -179.99, 9e-6);
});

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

const PLAN = { boat: { lat: 0, lon: 0 }, bearingDeg: 0, beatNm: 1, laps: 2, lineM: 200 };

/** In whole metres east and north of the committee boat. */
function metres(plan) {
  return Object.fromEntries(
    layOut({ ...PLAN, ...plan }).marks.map(({ id, position }) => [
      id,
      [Math.round(position.lon * 111_319) + 0, Math.round(position.lat * 110_574) + 0],
    ]),
  );
}

test("in a northerly the pin is west of the committee boat, and the beat begins at the line's middle", () => {
  assert.deepEqual(metres({ template: "gate" }), {
    committee: [0, 0],
    pin: [-200, 0],
    windward: [-100, 1852],
    offset: [-200, 1837],
    "gate-left": [-140, 100],
    "gate-right": [-60, 100],
  });
});

test("in an easterly the pin is north of it, and a triangle has a right angle at its wing mark", () => {
  // The wing mark is half of 1852 + 150 m from the leeward mark, both along the wind and across it.
  assert.deepEqual(metres({ template: "triangle", bearingDeg: 90 }), {
    committee: [0, 0],
    pin: [0, 200],
    windward: [1852, 100],
    wing: [851, 1101],
    leeward: [-150, 100],
  });
});

test("marks are left to port, a gate has no side, and the last lap runs to the finish", () => {
  const route = (plan) =>
    layOut({ ...PLAN, ...plan }).waypoints.map(({ marks, side }) => [...marks, side ?? []].join(" ").trim());
  assert.deepEqual(route({ template: "gate" }), [
    "committee pin",
    "windward port",
    "offset port",
    "gate-left gate-right",
    "windward port",
    "offset port",
    "committee pin",
  ]);
  assert.deepEqual(route({ template: "plain", laps: 1 }), ["committee pin", "windward port", "committee pin"]);
});
