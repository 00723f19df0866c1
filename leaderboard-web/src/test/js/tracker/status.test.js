import assert from "node:assert/strict";
import { test } from "node:test";
import { trackingStatus } from "#pages/tracker/status.js";

const status = (receiver, queue, ashore = false) =>
  trackingStatus(
    { state: "on", silentMs: 0, ...receiver },
    { link: "sent", waiting: [], rejected: "", ...queue },
    ashore,
  );

test("being out of coverage is no fault, and a growing queue shows it before a request fails", () => {
  assert.deepEqual(status({}, { waiting: Array(4) }).slice(0, 2), [true, "Tracking"]);
  assert.deepEqual(status({}, { waiting: Array(5) }).slice(0, 2), [true, "Tracking, out of coverage"]);
  assert.deepEqual(status({}, { link: "offline" }).slice(0, 2), [true, "Tracking, out of coverage"]);
});

test("after 15 s with no position, that comes before any trouble with the server", () => {
  assert.deepEqual(status({ silentMs: 15_000 }, { link: "refused" }).slice(0, 2), [false, "The key is refused"]);
  assert.deepEqual(status({ silentMs: 15_001 }, { link: "refused" }).slice(0, 2), [false, "No position"]);
});

test("the sailor is told why her fixes are not used", () => {
  assert.match(status({}, { rejected: "future,inaccurate" })[2], /clock is ahead/);
  assert.match(status({}, { rejected: "void" })[2], /makes no sense/);
  assert.match(status({}, {}, true)[2], /off its boat/);
});

test("a sailor who has stopped is asked to wait for the queue", () => {
  assert.match(status({ state: "off" }, { waiting: Array(1) })[2], /until the queue is empty/);
  assert.match(status({ state: "off" }, {})[2], /Start before you leave/);
});
