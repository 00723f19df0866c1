import assert from "node:assert/strict";
import { test } from "node:test";
import { parseMoment, replaySpan } from "#pages/spectator/replay.js";

const START = "2026-06-13T12:00:00+03:00";
const utc = (hours, minutes, seconds = 0) => Date.UTC(2026, 5, 13, hours, minutes, seconds);

test("a moment with no offset is on the regatta's clock", () => {
  assert.equal(parseMoment("2026-06-13T12:30", START), utc(9, 30));
  assert.equal(parseMoment("2026-06-13 12:30:05", START), utc(9, 30, 5));
  assert.equal(parseMoment("2026-06-13T12:30", undefined), utc(12, 30));
});

test("a moment keeps its own offset, also where the address has turned its plus into a space", () => {
  assert.equal(parseMoment("2026-06-13T12:30:00Z", START), utc(12, 30));
  assert.equal(parseMoment("2026-06-13T12:30:00 02:00", START), utc(10, 30));
  assert.equal(parseMoment("", START), Number.NaN);
});

const span = (status, elapsed, positions = {}) =>
  replaySpan({
    race: { start: START, status, positions },
    rows: elapsed.map((elapsedSeconds) => ({ elapsedSeconds })),
    now: () => utc(9, 10),
  });

test("a finished race plays from two minutes before the gun to ten seconds after its last finish or fix", () => {
  // 3,730 s in three minutes needs a speed of 21.
  assert.deepEqual(span("finished", [3000, 3600, undefined]), {
    fromMs: utc(8, 58),
    untilMs: utc(10, 0, 10),
    usualSpeed: 30,
  });
  assert.equal(span("finished", [3600], { teal: { time: "2026-06-13T13:05:00+03:00" } }).untilMs, utc(10, 5, 10));
});

test("a race that is on plays until now, and not until its projected finish", () => {
  assert.deepEqual(span("racing", [3600]), { fromMs: utc(8, 58), untilMs: utc(9, 10), usualSpeed: 5 });
});

test("an ocean race plays at the highest speed", () => {
  assert.equal(span("finished", [20 * 86_400]).usualSpeed, 3600);
});
