import assert from "node:assert/strict";
import { test } from "node:test";
import { pointOf, Tracks, tailSeconds } from "#pages/spectator/map/tracks.js";
import { mockServer, settle } from "../browser.js";

test("north is measured in meridional parts", () => {
  // On the sphere they are ln(tan(45° + lat / 2)), which at 60° is ln(2 + √3) radians.
  assert.equal(pointOf({ lat: 60, lon: 0 }).north.toFixed(3), "75.456");
});

test("a tail is a fortieth of the course at 6 kt, from one minute to three hours", () => {
  assert.deepEqual(
    [undefined, 12, 600, 3000].map((distanceNm) => tailSeconds({ race: { distanceNm } })),
    [60, 180, 9000, 10_800],
  );
});

const shown = (seconds) => ({
  board: { regatta: { id: "cup" } },
  race: {
    id: "r1",
    class: "a",
    status: "racing",
    positions: { teal: { lat: 0, lon: 1, time: new Date(1000 * seconds).toISOString() } },
  },
  snapshots: 1,
  replayMs: null,
});

async function following(t) {
  t.mock.timers.enable({ apis: ["Date"], now: 1_000_000 });
  // As changes: 100 s (oG), no latitude (A), 500 millionths of a degree (of), and twice 10 s (U) and as far again.
  const server = mockServer(t, () => Response.json({ teal: "oGAofUAofUAof" }));
  const tracks = new Tracks(() => {});
  const show = async (seconds) => {
    t.mock.timers.tick(2000);
    tracks.follow(shown(seconds), ["teal"]);
    await settle();
    return tracks.of("teal").map((point) => [point.seconds, point.lon]);
  };
  return { server, show, first: await show(115) };
}

test("her past comes from the server, and ends at her position on the board", async (t) => {
  const { server, first } = await following(t);
  assert.deepEqual(first, [
    [100, 0.0005],
    [110, 0.001],
    [115, 1],
  ]);
  assert.equal(server.requests[0].path, "/regattas/cup/tracks.json?race=r1&class=a&tail=60&boat=teal");
});

test("new positions are added with no request, until one comes after a gap of more than half a tail", async (t) => {
  const { server, show } = await following(t);
  assert.deepEqual((await show(145)).slice(2), [
    [115, 1],
    [145, 1],
  ]);
  assert.equal(server.requests.length, 1);
  await show(176);
  assert.equal(server.requests.length, 2);
});

test("a replay that goes back forgets where she went afterwards", async (t) => {
  const { show } = await following(t);
  assert.deepEqual(await show(105), [
    [100, 0.0005],
    [105, 1],
  ]);
});
