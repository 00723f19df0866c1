import assert from "node:assert/strict";
import { test } from "node:test";
import { arranged, ratingLines } from "#pages/console/boat-list.js";

const LINES = [
  { sailNumber: "GBR 100", name: "Auk", ratings: ["TCC 0.912"] },
  { sailNumber: "", name: "Brent", ratings: [] },
  { sailNumber: "GBR-9", name: "Coot", ratings: ["TCC 0.95"] },
  { sailNumber: "gbr21", name: "Dunlin", ratings: ["TCC 1.1"] },
];

const names = (view) =>
  arranged(LINES, { sought: "", column: "sailNumber", descending: false, ...view }).map(({ name }) => name);

test("sail numbers stand in the order of their figures, and a boat with none comes last either way", () => {
  assert.deepEqual(names({}), ["Coot", "Dunlin", "Auk", "Brent"]);
  assert.deepEqual(names({ descending: true }), ["Auk", "Dunlin", "Coot", "Brent"]);
});

test("ratings stand in the order of their values", () => {
  assert.deepEqual(names({ column: "ratings" }), ["Auk", "Coot", "Dunlin", "Brent"]);
});

test("a sail number is found however it is spaced", () => {
  assert.deepEqual(names({ sought: "gbr 9" }), ["Coot"]);
  assert.deepEqual(names({ sought: "1" }), ["Dunlin", "Auk"]);
});

test("a PHRF rating of nought is a rating", () => {
  assert.deepEqual(ratingLines({ phrf: 0, ior: { ratingFt: 21.5 } }), ["PHRF 0", "IOR 21.5"]);
});
