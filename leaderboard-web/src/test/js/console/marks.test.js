import assert from "node:assert/strict";
import { test } from "node:test";
import { marksOf, placeMark, typedPosition } from "#pages/console/marks.js";
import { boardOf } from "../fixtures.js";

const HERE = { lat: 60.2, lon: 24.2 };

function editor(start, moves) {
  const board = boardOf({ r2: { a: { start, marks: { pin: { lat: 60.1, lon: 24.1 } } } } });
  const file = { marks: [{ id: "pin", lat: 60, lon: 24, moves }] };
  return { board, file, race: board.races.r2.a, now: () => Date.parse("2026-06-13T12:10:00.700Z") };
}

test("a new mark is simply added", () => {
  assert.deepEqual(placeMark(editor(), "wing", "Wing", HERE), [
    [["marks", "wing"], { id: "wing", name: "Wing", ...HERE }],
  ]);
});

test("before the start a mark is laid for the whole race, and that race's earlier moves go", () => {
  const moves = [
    { id: "m1", race: "r1", at: "10:00" },
    { id: "m2", race: "r2", at: "11:00" },
  ];
  assert.deepEqual(placeMark(editor("2026-06-13T12:15:00Z", moves), "pin", "Pin", HERE), [
    [["marks", "pin", "moves", "m2"], null],
    [["marks", "pin", "moves", "r2"], { id: "r2", race: "r2", ...HERE }],
  ]);
});

test("after the start it moves from this second on, so that no leg which was sailed changes", () => {
  const [[path, { id, ...move }], ...others] = placeMark(editor("2026-06-13T12:00:00Z"), "pin", "Pin", HERE);
  assert.deepEqual(
    [path, move, others],
    [["marks", "pin", "moves", id], { race: "r2", at: "2026-06-13T12:10:00Z", ...HERE }, []],
  );
});

test("a mark is shown where the board has it, unless it was moved during this race", () => {
  const lat = (race) => marksOf(editor(undefined, [{ id: "m", race, at: "12:05", ...HERE }]))[0].lat;
  assert.deepEqual([lat("r1"), lat("r2")], [60.1, 60.2]);
});

test("a typed position must lie on the globe, and a mistake names its field", () => {
  const typed = (lat, lon) => typedPosition({ text: (name) => ({ lat, lon })[name] });
  assert.deepEqual(typed("60 05.1 N", "124 57.6 W"), { lat: 60.085, lon: -124.96 });
  assert.throws(() => typed("124.96", "60.085"), { field: "lat" });
  assert.throws(() => typed("60", ""), { field: "lon" });
});
