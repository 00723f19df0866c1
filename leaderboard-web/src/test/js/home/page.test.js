import assert from "node:assert/strict";
import { test } from "node:test";
import { regattaId } from "#pages/home/new-regatta.js";
import { byInterest, idOf } from "#pages/home/page.js";

test("regattas that are racing come first, and then the newest", () => {
  const regattas = [
    { id: "undated", status: "scheduled", start: null },
    { id: "spring", status: "finished", start: "2026-05-01" },
    { id: "ocean", status: "racing", start: "2026-04-01" },
    { id: "summer", status: "finished", start: "2026-06-01" },
  ];
  assert.deepEqual(
    regattas.sort(byInterest).map(({ id }) => id),
    ["ocean", "summer", "spring", "undated"],
  );
});

test("a new regatta's id is its name in plain letters, and not one that is taken", () => {
  assert.equal(regattaId("Pärnu Cup 2026!", []), "parnu-cup-2026");
  assert.equal(regattaId("Кубок", ["regatta", "regatta-2"]), "regatta-3");
});

test("an uploaded file goes by its own id, or else by its name", async () => {
  const file = (name, text) => ({ name, text: async () => text });
  assert.equal(await idOf(file("Export.json", '{"id": "cup"}')), "cup");
  assert.equal(await idOf(file("Spring Cup (2).blw", '"serversion","2.29"')), "spring-cup-2");
});
