import assert from "node:assert/strict";
import { test } from "node:test";
import { startSettings, titleOf } from "#pages/console/start.js";
import { countdownText, secondsToStart, sequenceStartMs, toneAt } from "#pages/console/start-sequence.js";
import { boardOf } from "../fixtures.js";

const at = (time) => Date.parse(`2026-06-13T${time}Z`);

test("the start is five minutes after a warning signal that leaves 15 s to get ready", () => {
  assert.equal(sequenceStartMs(at("11:54:45"), "minute"), at("12:00:00"));
  assert.equal(sequenceStartMs(at("11:54:46"), "minute"), at("12:01:00"));
  assert.equal(sequenceStartMs(at("11:54:46"), "now"), at("11:59:46"));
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
    seconds.filter((left) => toneAt(left)?.seconds === 1),
    [300, 240, 60, 0],
  );
  assert.deepEqual(
    seconds.filter((left) => toneAt(left)?.seconds < 1),
    [305, 304, 303, 302, 301, 245, 244, 243, 242, 241, 65, 64, 63, 62, 61, 5, 4, 3, 2, 1],
  );
});

test("it names the next signal, and after the start the time limit", () => {
  assert.deepEqual(
    [310, 300, 240, 60, 0, -600, -6000].map((left) => countdownText(left, 90)),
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
  assert.equal(countdownText(-1, undefined), "Race time");
});

const editor = (written, classes = { a: "scheduled", b: "scheduled" }) => ({
  board: boardOf({ r1: classes }),
  race: { id: "r1" },
  name: "Race 1",
  written: { id: "r1", ...written },
  now: () => at("11:54:46.200"),
});
const byPath = (settings) => Object.fromEntries(settings.map(([path, value]) => [path.slice(2).join("."), value]));

test("postponing one class of a common start leaves the other on its gun", () => {
  assert.deepEqual(byPath(startSettings(editor({ start: "12:00" }), ["b"], null)), {
    start: null,
    "starts.a": "12:00",
    "starts.b": null,
  });
});

test("a class's wind is watched from when its start is first set, and not from a correction", () => {
  assert.deepEqual(byPath(startSettings(editor({ starts: { a: "12:00" } }), ["a", "b"], "12:05")), {
    start: null,
    "rulings.b.watchedFrom": "2026-06-13T11:54:47Z",
    "starts.a": "12:05",
    "starts.b": "12:05",
  });
});

test("a title names the classes only where the race has several", () => {
  assert.equal(titleOf(editor({}), ["a", "b"]), "Race 1, A and B");
  assert.equal(titleOf(editor({}, { a: "racing" }), ["a"]), "Race 1");
});
