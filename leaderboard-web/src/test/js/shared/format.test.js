import assert from "node:assert/strict";
import { test } from "node:test";
import * as format from "#pages/shared/format.js";

const at = (time) => Date.parse(`2026-06-13T${time}+03:00`);
const START = "2026-06-13T12:00:00+03:00";

test("a duration is cut to whole seconds, and has days from 24 hours on", () => {
  assert.deepEqual([0, 59.9, 3490, 86_399, 86_400, 183_845, -75, null].map(format.duration), [
    "0:00:00",
    "0:00:59",
    "0:58:10",
    "23:59:59",
    "1d\u00a000:00:00",
    "2d\u00a003:04:05",
    "−0:01:15",
    "",
  ]);
});

test("a short duration leaves out an hour of zero", () => {
  assert.deepEqual([5, 75, 600, 3600, -75].map(format.shortDuration), ["0:05", "1:15", "10:00", "1:00:00", "−1:15"]);
});

test("a gap has a sign, and the leader has none", () => {
  assert.deepEqual([75, -5, 0, undefined].map(format.gap), ["+1:15", "−0:05", "", ""]);
});

test("a boat is ranked by her speed ratio where she has one", () => {
  assert.equal(format.outcome({ correctedSeconds: 3661 }), "1:01:01");
  assert.equal(format.outcome({ correctedSeconds: 3661, speedRatio: 1.02346 }), "1.0235");
  assert.equal(format.outcome(undefined), "");
});

test("a figure never parts from its unit, and zero is a figure", () => {
  assert.deepEqual(
    [format.knots(6.26), format.knots(0), format.knots(12, 2), format.knots(null), format.miles(1.5)],
    ["6.3\u00a0kt", "0.0\u00a0kt", "12.00\u00a0kt", "", "1.50\u00a0NM"],
  );
});

test("a bearing has three digits, and north is 000", () => {
  assert.deepEqual([5, 224.5, 359.6, 370, null].map(format.degrees), ["005°", "225°", "000°", "010°", ""]);
});

test("a time is shown on the regatta's clock, with its day if that is not the day of the start", () => {
  const race = { start: START };
  assert.equal(format.raceTime({ race }, "2026-06-13T23:59:59+03:00"), "23:59:59");
  assert.equal(format.raceTime({ race }, "2026-06-14T00:10:00+03:00"), "14 Jun 2026 00:10:00");
});

test("a deadline says how long is left", () => {
  const deadline = (now) => format.deadline({ start: START }, "2026-06-13T13:00:00+03:00", at(now));
  assert.equal(deadline("12:57:30"), "13:00:00 (in 2:30)");
  assert.equal(deadline("13:00:00"), "13:00:00 (passed)");
});

test("a race that nobody tracks awaits finishes for twelve hours from its gun", () => {
  const race = { status: "scheduled", start: START };
  assert.deepEqual(
    [-1, 0, 43_199, 43_200].map((seconds) => format.stage(race, at("12:00:00") + 1000 * seconds)),
    ["Not started", "No finishes yet", "No finishes yet", "Not started"],
  );
});

test("a race's stage says how it was called off, or whether its result is final", () => {
  const races = [
    { status: "scheduled", calledOff: "recalled" },
    { status: "racing" },
    { status: "finished" },
    { status: "finished", finalAt: START },
  ];
  assert.deepEqual(
    races.map((race) => format.stage(race, 0)),
    ["General recall", "Racing", "Provisional", "Final"],
  );
});

test("a boat is on the leg after her last mark, even if an earlier one was missed", () => {
  const context = { race: { status: "racing", positions: { teal: {} } }, now: () => 0 };
  const progress = (boat, status, passings) => format.progress(context, { boat, status, passings });
  assert.equal(progress("teal", "racing", [START, null, START, null, null]), "Leg 3 of 4");
  assert.equal(progress("teal", "waiting", [null, null]), "Not started");
  assert.equal(progress("wren", "waiting", [null, null]), "Not tracked");
  assert.equal(progress("teal", "out", [START, null]), "");
});

test("a boat that counts as DNC may yet finish, until the committee gives her a code or the result is final", () => {
  const context = (more) => ({ race: { status: "finished", start: START, ...more }, now: () => at("14:00:00") });
  assert.equal(format.mayYetFinish(context(), { code: "DNC" }), true);
  assert.equal(format.mayYetFinish(context(), { code: "DNC", entered: { code: "DNC" } }), false);
  assert.equal(format.mayYetFinish(context({ finalAt: START }), { code: "DNC" }), false);
  assert.equal(format.mayYetFinish(context({ start: "2026-06-12T12:00:00+03:00" }), { code: "DNC" }), false);
});

test("a gate is named by its marks", () => {
  const board = { regatta: { marks: { left: { name: "4p" } } } };
  assert.equal(format.markName(board, { marks: ["left", "right"] }), "4p and right");
});

test("the median compares numbers, and not their digits", () => {
  assert.equal(format.median([10, 9, 100]), 10);
  assert.equal(format.median([]), undefined);
});
