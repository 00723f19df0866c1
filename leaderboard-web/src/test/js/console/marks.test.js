import assert from "node:assert/strict";
import { test } from "node:test";
import { leadersLeg } from "#pages/console/first-legs.js";
import { marksOf } from "#pages/console/marks.js";
import { boardOf } from "../fixtures.js";

const HERE = { lat: 60.2, lon: 24.2 };

function editor(start, moves) {
  const board = boardOf({ r2: { a: { start, marks: { pin: { lat: 60.1, lon: 24.1 } } } } });
  const file = { marks: [{ id: "pin", lat: 60, lon: 24, moves }] };
  return { board, file, race: board.races.r2.a, now: () => Date.parse("2026-06-13T12:10:00.700Z") };
}

test("a mark is shown where the board has it, unless it was moved during this race", () => {
  const lat = (race) => marksOf(editor(undefined, [{ id: "m", race, at: "2026-06-13T12:05:00Z", ...HERE }]))[0].lat;
  assert.deepEqual([lat("r1"), lat("r2")], [60.1, 60.2]);
});

test("a move that arrived late does not hide a later one", () => {
  const moves = [
    { race: "r2", at: "2026-06-13T12:08:00Z", ...HERE },
    { race: "r2", at: "2026-06-13T12:05:00Z", lat: 60.3, lon: 24.3 },
  ];
  assert.equal(marksOf(editor(undefined, moves))[0].lat, 60.2);
});

test("only a live tracker hints at the leader's leg", () => {
  const dead = { status: "stale", passings: ["12:00", null, null] };
  const live = { status: "racing", passings: ["12:00", "12:10", null] };
  assert.deepEqual([leadersLeg({ rows: { dead } }), leadersLeg({ rows: { dead, live } })], [0, 2]);
});
