import assert from "node:assert/strict";
import { beforeEach, test } from "node:test";
import { FixQueue } from "#pages/tracker/fix-queue.js";
import { formerKeys } from "#pages/tracker/setup.js";
import { fillStorage, mockServer, resetBrowser, settle } from "../browser.js";

const NOON_MS = 1_781_352_000_000;
const fix = (second) => ({
  timestamp: NOON_MS + 1000 * second,
  coords: { latitude: 60.1, longitude: 24.9, accuracy: 6 },
});
const accept = () => new Response();
const secondsSent = (server) =>
  server.requests.map(({ json }) => json.location.map(({ timestamp }) => (timestamp - NOON_MS) / 1000));

beforeEach(resetBrowser);

function open(t, answer) {
  t.mock.timers.enable({ apis: ["setInterval"] });
  const server = mockServer(t, answer);
  const retry = () => {
    t.mock.timers.tick(3000);
    return settle();
  };
  return { server, retry, queue: new FixQueue("key", () => {}) };
}

test("a fix is sent at once, and stays in storage until the server has answered", async (t) => {
  const { server, queue } = open(t, accept);
  queue.add(fix(0));
  assert.deepEqual(Object.keys(localStorage), ["telltale.fix.key.1781352000000"]);
  await settle();
  assert.deepEqual(
    server.requests.map(({ path, json }) => [path, json]),
    [["/track/osmand", { device_id: "key", location: [fix(0)] }]],
  );
  assert.deepEqual([queue.waiting, queue.link, Object.keys(localStorage)], [[], "sent", []]);
});

test("the fixes that the first release stored are sent in order, and another key's are left", async (t) => {
  Object.assign(localStorage, {
    "telltale.fix.key.1781352002000":
      '{"timestamp":1781352002000,"coords":{"latitude":60.1,"longitude":24.9,"accuracy":6}}',
    "telltale.fix.key.1781352001000": JSON.stringify(fix(1)),
    "telltale.fix.key2.1781352003000": JSON.stringify(fix(3)),
  });
  const { server, retry } = open(t, accept);
  await retry();
  assert.deepEqual(secondsSent(server), [[1, 2]]);
  assert.deepEqual(Object.keys(localStorage), ["telltale.fix.key2.1781352003000"]);
});

test("a backlog goes 500 at a time as soon as the phone is online", async (t) => {
  const { server, queue } = open(t, null);
  for (let second = 0; second < 1001; second++) {
    queue.add(fix(second));
  }
  await settle();
  assert.deepEqual([queue.link, queue.waiting.length], ["offline", 1001]);
  server.answer = accept;
  dispatchEvent(new Event("online"));
  await settle();
  assert.deepEqual(
    secondsSent(server).map((batch) => [batch[0], batch.length]),
    [
      [0, 500],
      [500, 500],
      [1000, 1],
    ],
  );
  assert.deepEqual(Object.keys(localStorage), []);
});

test("a fix that comes while a request is under way is neither lost nor sent twice", async (t) => {
  const { server, queue } = open(t, accept);
  queue.add(fix(0));
  queue.add(fix(1));
  queue.add(fix(2));
  await settle();
  assert.deepEqual(secondsSent(server), [[0], [1, 2]]);
});

for (const [status, link] of [
  [401, "refused"],
  [429, "offline"],
  [503, "offline"],
]) {
  test(`after a ${status} the fixes stay, and wait for the next try`, async (t) => {
    const { server, queue, retry } = open(t, () => new Response("", { status }));
    queue.add(fix(0));
    await settle();
    queue.add(fix(1));
    await settle();
    assert.deepEqual([queue.link, Object.keys(localStorage).length], [link, 2]);
    server.answer = accept;
    await retry();
    assert.deepEqual(secondsSent(server), [[0], [0, 1]]);
  });
}

test("a fix that the server did not use leaves the queue, and the reason stays until one is used", async (t) => {
  const { server, queue } = open(t, () => new Response("", { headers: { "Telltale-Rejected": "inaccurate" } }));
  queue.add(fix(0));
  await settle();
  assert.deepEqual([queue.rejected, queue.waiting], ["inaccurate", []]);
  server.answer = accept;
  queue.add(fix(1));
  await settle();
  assert.equal(queue.rejected, "");
});

test("with a full storage the fixes still go, and the page is told that a reload would lose them", async (t) => {
  const { server, queue } = open(t, accept);
  assert.equal(queue.unsafe, false);
  fillStorage();
  queue.add(fix(0));
  await settle();
  assert.deepEqual([queue.unsafe, secondsSent(server)], [true, [[0]]]);
});

test("fixes that wait under her revoked key go with her new one, and another boat's do not", async (t) => {
  const setUp = (id) => ({ regatta: "cup", kind: "boat", id });
  for (const [second, [key, boat]] of Object.entries({ old: "teal", lent: "teal", other: "wren" }).entries()) {
    localStorage[`telltale.setup.${key}`] = JSON.stringify(setUp(boat));
    localStorage[`telltale.fix.${key}.${fix(second).timestamp}`] = JSON.stringify(fix(second));
  }
  const revoked = ({ path }) => new Response("", { status: /id=(old|other)/.test(path) ? 401 : 200 });
  const { server, queue } = open(t, revoked);
  assert.deepEqual(await formerKeys("key", setUp("teal")), ["old"]);
  queue.adopt("old");
  await settle();
  assert.deepEqual(server.requests.at(-1).json, { device_id: "key", location: [fix(0)] });
  assert.equal(Object.keys(localStorage).filter((name) => name.startsWith("telltale.fix.")).length, 2);
});
