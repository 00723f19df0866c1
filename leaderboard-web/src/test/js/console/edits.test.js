import assert from "node:assert/strict";
import { test } from "node:test";
import { changesOf, freeId, resultSettings, withoutResults } from "#pages/console/edits.js";

const RACE = {
  id: "r1",
  results: [
    { boat: "teal", finish: "12:58:10" },
    { boat: 7, code: "DNF" },
    { boat: "teal", at: "15:00", code: "DSQ" },
  ],
};
const FILE = { name: "Cup", boats: [{ id: 7, name: "Wren", ratings: { orc: { GPH: 600 } } }], races: [RACE] };
const RESULTS = ["races", "r1", "results"];
const LATER = "teal\u2063at 15:00";

test("a change carries the value that the officer saw, found by ids and not by positions", () => {
  assert.deepEqual(
    changesOf(FILE, [
      [["boats", 7, "name"], "Tern"],
      [[...RESULTS, LATER, "code"], "RET"],
      [["races", "r2", "name"], "Race 2"],
    ]),
    [
      { path: ["boats", "7", "name"], from: "Wren", to: "Tern" },
      { path: [...RESULTS, LATER, "code"], from: "DSQ", to: "RET" },
      { path: ["races", "r2", "name"], from: null, to: "Race 2" },
    ],
  );
});

test("what would change nothing is left out", () => {
  assert.deepEqual(
    changesOf(FILE, [
      [["name"], "Cup"],
      [["timeZone"], ""],
      [["constructor"], undefined],
    ]),
    [],
  );
});

test("an empty field removes a value, and zero does not", () => {
  assert.deepEqual(
    changesOf(FILE, [
      [["name"], ""],
      [["limits", "startLeastKt"], 0],
    ]).map(({ to }) => to),
    [null, 0],
  );
});

test("a whole boat or a certificate is changed with no earlier value, as the console has only a part of it", () => {
  const changes = changesOf(FILE, [
    [["boats", 7], null],
    [["boats", 7, "ratings", "orc"], null],
  ]);
  assert.deepEqual(
    changes.map(({ from }) => from),
    [undefined, undefined],
  );
});

test("her finish goes to the result that has her time, and a code to her last", () => {
  assert.deepEqual(resultSettings(RACE, "teal", { finish: "12:58:11", code: "RET" }), [
    [[...RESULTS, "teal", "finish"], "12:58:11"],
    [[...RESULTS, LATER, "code"], "RET"],
  ]);
  assert.deepEqual(resultSettings(RACE, "tern", { code: "DNS" }), [[[...RESULTS, "tern", "code"], "DNS"]]);
});

test("clearing a boat's result removes every decision on her, and no other", () => {
  assert.deepEqual(
    withoutResults(RACE, (boat) => boat === "teal"),
    [
      [[...RESULTS, "teal"], null],
      [[...RESULTS, LATER], null],
    ],
  );
});

test("an id is made from a name in any alphabet, and is not one that is taken", () => {
  assert.deepEqual(
    ["EST 112", " Чайка! ", "?!"].map((name) => freeId(name, [])),
    ["est-112", "чайка", "x"],
  );
  assert.equal(freeId("7", [{ id: 7 }, { id: "7-2" }]), "7-3");
});
