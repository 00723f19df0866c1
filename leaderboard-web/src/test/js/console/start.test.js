import assert from "node:assert/strict";
import { test } from "node:test";
import { unnamedTimes, withPending } from "#pages/console/pending.js";
import { classesOf } from "#pages/console/race-classes.js";
import { titleOf } from "#pages/console/start.js";
import { countdownText, secondsToStart, sequenceStartMs, toneAt } from "#pages/console/start-sequence.js";
import { classesOpenTo, overtaking } from "#pages/console/start-signals.js";
import { boardOf } from "../fixtures.js";

const signals = Object.entries({ warning: 300, preparatory: 240, "one-minute": 60, starting: 0 }).map(
  ([name, secondsBefore]) => ({ name, secondsBefore }),
);
const callOffs = { postpone: { untilSeconds: 0 }, recall: { fromSeconds: 0, untilSeconds: 300 } };
const at = (time) => Date.parse(`2026-06-13T${time}Z`);

test("the start is five minutes after a warning signal that leaves 15 s to get ready", () => {
  assert.equal(sequenceStartMs(signals, at("11:54:45"), "minute"), at("12:00:00"));
  assert.equal(sequenceStartMs(signals, at("11:54:46"), "minute"), at("12:01:00"));
  assert.equal(sequenceStartMs(signals, at("11:54:46"), "now"), at("11:59:46"));
});

test("the countdown reaches zero with the gun, and not before", () => {
  const left = ["11:59:59.000", "11:59:59.999", "12:00:00.000", "12:00:01.000"].map((now) =>
    secondsToStart("2026-06-13T15:00:00+03:00", at(now)),
  );
  assert.deepEqual(left, [1, 1, 0, -1]);
});

test("it sounds at five, four and one minutes and at the start (RRS 26), and counts the five seconds before each", () => {
  const seconds = Array.from({ length: 421 }, (_, index) => 360 - index);
  assert.deepEqual(
    seconds.filter((left) => toneAt(signals, [left])?.seconds === 1),
    [300, 240, 60, 0],
  );
  assert.deepEqual(
    seconds.filter((left) => toneAt(signals, [left])?.seconds < 1),
    [305, 304, 303, 302, 301, 245, 244, 243, 242, 241, 65, 64, 63, 62, 61, 5, 4, 3, 2, 1],
  );
});

test("it names the next signal, and after the start the time limit", () => {
  assert.deepEqual(
    [310, 300, 240, 60, 0, -600, -6000].map((left) => countdownText(signals, left, 90)),
    [
      "Warning signal: class flag up in 0:10",
      "Preparatory flag up in 1:00",
      "Preparatory flag down in 3:00",
      "Start: class flag down in 1:00",
      "1:30:00 to the time limit",
      "1:20:00 to the time limit",
      "0:00 to the time limit",
    ],
  );
  assert.equal(countdownText(signals, -1, undefined), "Race time");
});

test("a class in sequence is heard while another is racing", () => {
  assert.deepEqual([toneAt(signals, [-60, 240])?.seconds, toneAt(signals, [-61, 239])], [1, null]);
});

function editor(actions, classes = { a: "scheduled", b: "scheduled" }) {
  const board = boardOf({ r1: classes });
  board.regatta.timeZone = "Europe/Helsinki";
  return {
    board,
    file: { races: [{ id: "r1" }] },
    rules: { signals, callOffs },
    race: { id: "r1" },
    name: "Race 1",
    pending: actions.map((action, index) => ({ id: `q${index}`, action: { race: "r1", ...action } })),
    now: () => at("12:00:30"),
  };
}
const gun = (time) => ({ status: "racing", start: `2026-06-13T${time}Z`, rows: { teal: { boat: "teal" } } });
const shown = (desk, id) => withPending(desk, desk.board.races.r1[id]);

test("a postponement that waits shows at once for its class, and leaves the other on the common gun", () => {
  const desk = editor([{ action: "postpone", classes: ["b"] }], { a: gun("12:05:00"), b: gun("12:05:00") });
  const { start, calledOff, unsent } = shown(desk, "b");
  assert.deepEqual([start, calledOff, unsent], [undefined, "postponed", true]);
  assert.equal(shown(desk, "a").start, "2026-06-13T12:05:00Z");
});

test("a start that is typed offline counts down in the regatta's zone", () => {
  const desk = editor([{ action: "start", classes: ["a"], time: "2026-06-13T15:10" }], { a: gun("12:05:00") });
  assert.equal(shown(desk, "a").start, "2026-06-13T12:10:00Z");
});

test("a time that is named offline becomes her finish in the chosen class only", () => {
  const take = { action: "take-time", time: "2026-06-13T12:58:10Z" };
  const classes = { a: gun("12:00:00"), b: gun("12:00:00") };
  assert.deepEqual(unnamedTimes(editor([take], classes), "r1"), [{ id: "q0", time: take.time, unsent: true }]);
  const named = editor([take, { action: "name-time", tap: "q0", boat: "teal", classes: ["b"] }], classes);
  assert.deepEqual(
    [unnamedTimes(named, "r1"), shown(named, "a").rows.teal.entered, shown(named, "b").rows.teal.entered],
    [[], undefined, { finish: take.time }],
  );
});

test("in a rolling start the first class can be recalled, and the second would then start ahead of it", () => {
  const desk = editor([], { a: gun("12:00:00"), b: gun("12:05:00") });
  const open = (signal) => classesOpenTo(desk, signal, desk.now()).map(({ id }) => id);
  assert.deepEqual([open("recall"), open("postpone")], [["a"], ["b"]]);
  assert.deepEqual(overtaking(desk, classesOf(desk).slice(0, 1)), [
    "B still starts at 15:05:00, now ahead of A. Postpone it to keep the order.",
  ]);
});

test("a title names the classes only where the race has several", () => {
  assert.equal(titleOf(editor([]), ["a", "b"]), "Race 1, A and B");
  assert.equal(titleOf(editor([], { a: "racing" }), ["a"]), "Race 1");
});
