import assert from "node:assert/strict";
import { test } from "node:test";
import { between, Motion } from "#pages/spectator/map/fleet.js";
import { angleLabel, roundMinutes, scaleOf } from "#pages/spectator/map/grid.js";
import { Surface } from "#pages/spectator/map/surface.js";

test("a place is drawn the short way from the middle of the map, also across the date line", () => {
  globalThis.devicePixelRatio = 1;
  const canvas = { getContext: () => ({ setTransform() {}, clearRect() {} }) };
  // At this zoom the world is 3,600 px wide.
  const map = {
    getSize: () => ({ x: 400, y: 300 }),
    getBounds() {},
    containerPointToLatLng: () => ({ lat: 0, lng: 179 }),
    getZoom: () => Math.log2(3600 / 256),
  };
  assert.deepEqual(new Surface(canvas, map, String).at({ lon: -179, north: 3 }).map(Math.round), [220, 120]);
});

test("the grid has round minutes at least 110 px apart", () => {
  // Six minutes over 400 px are 67 px each.
  assert.deepEqual(roundMinutes(60.01, 60.11, 400), [3602, 3604, 3606]);
});

test("a line of the grid is named in degrees and minutes", () => {
  assert.deepEqual(
    [3600, 3605.5, -2031, -0.05].map((minutes) => angleLabel(minutes, ["N", "S"])),
    ["60°N", "60°05.5′N", "33°51′S", "0°00.05′S"],
  );
});

test("the scale is a round distance of at most 100 px, and a mile is twice as long at 60°", () => {
  assert.deepEqual(scaleOf({ pixelsPerDegree: 9000, middle: { lat: 0 } }), { text: "0.5 NM", pixels: 75 });
  assert.deepEqual(scaleOf({ pixelsPerDegree: 9000, middle: { lat: 60 } }), { text: "0.2 NM", pixels: 60 });
});

const TRACK = [
  { seconds: 10, lon: 178, north: 0 },
  { seconds: 20, lon: 179, north: 4 },
  { seconds: 30, lon: -177, north: 8 },
];

test("a tail ends between two fixes, and never beyond the last or before the first", () => {
  assert.deepEqual(between(TRACK, 15, 25), [TRACK[1], { seconds: 25, lon: 181, north: 6 }]);
  assert.deepEqual(between(TRACK, 0, 99), TRACK);
  assert.deepEqual(between(TRACK, 0, 5), [TRACK[0]]);
});

function afterOneSecond(t, seconds) {
  let nowMs = 0;
  t.mock.method(performance, "now", () => nowMs);
  const motion = new Motion(100, 350);
  nowMs = 1000;
  motion.moveTo(seconds, 10, 120);
  return motion;
}

test("a boat moves to her new fix in a little more than the time between fixes, turns the short way, and stops there", (t) => {
  const motion = afterOneSecond(t, 101);
  assert.deepEqual(motion.at(1275), { seconds: 100.25, headingDeg: 360, moving: true });
  assert.deepEqual(motion.at(9000), { seconds: 101, headingDeg: 370, moving: false });
});

test("she jumps when the replay goes back or far ahead", (t) => {
  assert.equal(afterOneSecond(t, 50).at(1000).seconds, 50);
  assert.equal(afterOneSecond(t, 221).at(1000).seconds, 221);
});
