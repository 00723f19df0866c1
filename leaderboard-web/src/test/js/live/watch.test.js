import assert from "node:assert/strict";
import { test } from "node:test";
import { RaceDecoder } from "#pages/live/watch.js";

// The letters are explained in figures.test.js. Teal has place 1 (ABE) and a speed of 0.5 kt (ABM).
const SNAPSHOT = {
  board: { races: { r1: { a: { status: "racing", rows: { teal: { boat: "teal" } } } } } },
  race: "r1",
  class: "a",
  roster: ["teal"],
  columns: { rows: [[0, "place"]], positions: [[1, "speedKt"]] },
  rows: "ABE",
  positions: "ABM",
};

function watching() {
  const decoder = new RaceDecoder();
  return { decoder, first: decoder.read(SNAPSHOT) };
}

test("a snapshot's figures are joined to its rows", () => {
  assert.deepEqual(structuredClone(watching().first.race), {
    status: "racing",
    rows: { teal: { boat: "teal", place: 1 } },
    positions: { teal: { speedKt: 0.5 } },
  });
});

test("new positions leave the rows the same object, so that the table is not drawn again", () => {
  const { decoder, first } = watching();
  const { race } = decoder.read({ positions: "ABC" });
  assert.equal(race.positions.teal.speedKt, 0.6);
  assert.equal(race.rows, first.race.rows);
});

test("a patch changes a row and leaves its figures", () => {
  const { race } = watching().decoder.read({ patch: { races: { r1: { a: { rows: { teal: { code: "ZFP" } } } } } } });
  assert.deepEqual({ ...race.rows.teal }, { boat: "teal", code: "ZFP", place: 1 });
});

test("a boat can lose her place and her position", () => {
  const { race } = watching().decoder.read({ rows: "ABD", positions: "ABL" });
  assert.deepEqual(structuredClone([race.rows, race.positions]), [{ teal: { boat: "teal" } }, {}]);
});

test("a new snapshot begins from nothing", () => {
  const { race, snapshots } = watching().decoder.read({ ...SNAPSHOT, positions: "" });
  assert.deepEqual([race.rows.teal.place, Object.keys(race.positions), snapshots], [1, [], 2]);
});

test("there is no race until one has been chosen", () => {
  assert.equal(new RaceDecoder().read({ board: SNAPSHOT.board }).race, null);
});
