import assert from "node:assert/strict";
import { test } from "node:test";
import { findBoats } from "#pages/spectator/boat-search.js";

const BOATS = {
  emma: { name: "Emma Jane", sailNumber: "EST 112" },
  maja: { name: "Mäjä", sailNumber: "FIN-12" },
  soren: { name: "Søren & Æsa" },
  chaika: { name: "Чайка", sailNumber: "UKR 7" },
};
const find = (typed) => findBoats(BOATS, typed).map(([id]) => id);

test("case, accents, spaces and dashes do not matter", () => {
  assert.deepEqual(["est112", "fin 12", "SOREN", "aesa", "чай"].map(find), [
    ["emma"],
    ["maja"],
    ["soren"],
    ["soren"],
    ["chaika"],
  ]);
});

test("a name that begins with what was typed comes before one that only holds it", () => {
  assert.deepEqual(find("maja"), ["maja", "emma"]);
});

test("a sign alone is looked for as it is, and spaces alone find nothing", () => {
  assert.deepEqual(["&", "  ", "?"].map(find), [["soren"], [], []]);
});
