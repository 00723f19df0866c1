import assert from "node:assert/strict";
import { test } from "node:test";
import { clock, dateIn, isoSeconds, serverNow, startClockSync } from "#pages/console/clock.js";
import { mockServer } from "../browser.js";

test("the console takes the server's time from the quickest round trip, and keeps it out of coverage", async (t) => {
  t.mock.timers.enable({ apis: ["setInterval", "Date"], now: 1_000_000 });
  // The server is 90 s ahead. Only the second trip takes as long each way.
  const trips = [
    [900, 100],
    [50, 50],
    [100, 700],
  ];
  const server = mockServer(t, () => {
    const [outMs, backMs] = trips.shift();
    t.mock.timers.tick(outMs);
    const time = new Date(Date.now() + 90_000).toISOString();
    t.mock.timers.tick(backMs);
    return Response.json({ time });
  });
  await startClockSync();
  assert.deepEqual([serverNow() - Date.now(), localStorage["telltale.skew"]], [90_000, "90000"]);
  server.answer = null;
  await startClockSync();
  assert.equal(serverNow() - Date.now(), 90_000);
});

test("a tap's time is rounded to the nearest second", () => {
  assert.deepEqual([1499, 1500].map(isoSeconds), ["1970-01-01T00:00:01Z", "1970-01-01T00:00:02Z"]);
});

test("times and dates are those of the regatta's zone, in summer and in winter", () => {
  assert.equal(clock("Europe/Helsinki", "2026-06-13T21:00:05Z"), "00:00:05");
  assert.equal(clock("Europe/Helsinki", Date.UTC(2026, 0, 13, 21)), "23:00:00");
  assert.equal(dateIn("Europe/Helsinki", Date.UTC(2026, 5, 13, 21)), "2026-06-14");
});

test("a time with no offset is already on the regatta's clock", () => {
  assert.equal(clock("Pacific/Auckland", "2026-06-13T12:58:10"), "12:58:10");
});
