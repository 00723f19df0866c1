import assert from "node:assert/strict";
import { test } from "node:test";
import { chosenRace, onTheWater } from "#pages/live/race-context.js";
import { addressOf, fetchDocument } from "#pages/live/race-documents.js";
import { mockServer } from "../browser.js";
import { boardOf } from "../fixtures.js";

const NOON = Date.parse("2026-06-13T12:00:00Z");

function choose(races, raceId = null, classIds = []) {
  const race = chosenRace(boardOf(races), raceId, classIds, NOON);
  return race && `${race.id} ${race.class}`;
}

test("a spectator sees the race that is on, or else the last that was sailed, or else the first", () => {
  assert.equal(choose({ r1: { a: "racing" }, r2: { a: "finished" } }), "r1 a");
  assert.equal(choose({ r1: { a: "finished" }, r2: { a: "finished" }, r3: { a: "scheduled" } }), "r2 a");
  assert.equal(choose({ r1: { a: "scheduled" }, r2: { a: "scheduled" } }), "r1 a");
  assert.equal(choose({}), undefined);
});

test("the address decides, unless it names what does not exist", () => {
  const races = { r1: { a: "finished", b: "finished" }, r2: { a: "finished", b: "racing" } };
  assert.equal(choose(races, "r1", ["b"]), "r1 b");
  assert.equal(choose(races, null, ["a"]), "r2 a");
  assert.equal(choose(races, "r9", ["z"]), "r2 b");
});

test("a race whose gun has gone today is on, although nobody tracks it", () => {
  assert.equal(
    choose({ r1: { a: "finished" }, r2: { a: { status: "scheduled", start: "2026-06-13T11:00:00Z" } } }),
    "r2 a",
  );
});

test("on the water the finishers come first, and then the others by their distance to go", () => {
  const rows = [
    { boat: "far", status: "racing", toGoNm: 3 },
    { boat: "second", status: "finished", elapsedSeconds: 3700 },
    { boat: "ashore", status: "waiting" },
    { boat: "near", status: "racing", toGoNm: 0.1 },
    { boat: "first", status: "finished", elapsedSeconds: 3600 },
  ];
  assert.deepEqual(
    onTheWater(rows).map(({ boat }) => boat),
    ["first", "second", "near", "far"],
  );
});

test("a document's address names the race, the class and the moment", async (t) => {
  const server = mockServer(t, () => Response.json({ legs: 4 }));
  const context = { board: { regatta: { id: "a/b" } }, race: { id: "r1", class: "A&B" } };
  assert.deepEqual(await fetchDocument(addressOf(context, "study", [["boat", "teal"]]), NOON), { legs: 4 });
  assert.equal(
    server.requests[0].path,
    "/regattas/a%2Fb/study.json?race=r1&class=A%26B&boat=teal&at=2026-06-13T12:00:00.000Z",
  );
});

test("a document that cannot be had is null", async (t) => {
  const server = mockServer(t, () => Response.json({ detail: "busy" }, { status: 503 }));
  assert.equal(await fetchDocument("/story.json?race=r1", null), null);
  server.answer = null;
  assert.equal(await fetchDocument("/story.json?race=r1", null), null);
});
