import assert from "node:assert/strict";
import { test } from "node:test";
import { chosenRace } from "#pages/console/page.js";
import { boardOf } from "../fixtures.js";

function choose(races, query = "") {
  const race = chosenRace({ board: boardOf(races) }, new URLSearchParams(query));
  return `${race.id} ${race.class}`;
}

test("the console opens on the race that is on, or else the next to be sailed, or else the last", () => {
  assert.equal(choose({ r1: { a: "scheduled" }, r2: { a: "finished", b: "racing" } }), "r2 b");
  assert.equal(choose({ r1: { a: "finished" }, r2: { a: "scheduled" }, r3: { a: "scheduled" } }), "r2 a");
  assert.equal(choose({ r1: { a: "finished" }, r2: { a: "finished", b: "finished" } }), "r2 a");
});

test("the address comes before that", () => {
  assert.equal(choose({ r1: { a: "finished", b: "finished" }, r2: { a: "racing" } }, "race=r1&class=b"), "r1 b");
});
