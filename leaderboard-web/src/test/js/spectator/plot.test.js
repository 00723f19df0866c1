import assert from "node:assert/strict";
import { test } from "node:test";
import { TIME_STEPS, ticks } from "#pages/spectator/plot.js";

test("an axis has the finest round ticks that fit", () => {
  assert.deepEqual(ticks({ range: [5.7, 8.3] }, 6), [6, 6.5, 7, 7.5, 8]);
  assert.deepEqual(ticks({ range: [0.05, 0.35] }, 6), [0.1, 0.2, 0.3]);
  assert.deepEqual(ticks({ range: [0, 3490], steps: TIME_STEPS }, 4), [0, 900, 1800, 2700]);
});

test("an axis of places runs downwards and always names the first, with no tick crowding it", () => {
  assert.deepEqual(ticks({ range: [20.3, 0.7], steps: [1, 2, 5], also: 1 }, 5), [1, 5, 10, 15, 20]);
  assert.deepEqual(ticks({ range: [8.3, 0.7], steps: [1, 2, 5], also: 1 }, 5), [1, 4, 6, 8]);
});
