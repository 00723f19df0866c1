import assert from "node:assert/strict";
import { beforeEach, test } from "node:test";
import { EditQueue } from "#pages/console/edit-queue.js";
import { fillStorage, mockServer, resetBrowser, settle } from "../browser.js";

const KEY = "telltale.outbox./api/regattas/cup";
const edit = (id, more) => ({ id, summary: `Tap ${id}`, changes: [{ path: ["name"], from: null, to: id }], ...more });
const accept = () => Response.json({ version: 2 });
const idsSent = (server) => server.requests.map(({ json }) => json.id);

beforeEach(resetBrowser);

function open(t, answer) {
  t.mock.timers.enable({ apis: ["setInterval"] });
  const server = mockServer(t, answer);
  const settled = [];
  const queue = new EditQueue("/api/regattas/cup", async ({ id }, refusal) => settled.push([id, Boolean(refusal)]));
  const retry = async () => {
    await settle();
    t.mock.timers.tick(2000);
    await settle();
  };
  return { server, queue, settled, retry };
}

test("taps that are made out of coverage are stored, and go later in their order", async (t) => {
  const { server, queue, settled, retry } = open(t, null);
  queue.add(edit("a"));
  queue.add(edit("b"));
  await retry();
  assert.deepEqual(JSON.parse(localStorage[KEY]), [edit("a"), edit("b")]);
  server.answer = accept;
  await retry();
  assert.deepEqual(
    [idsSent(server), settled, queue.waiting],
    [
      ["a", "b"],
      [
        ["a", false],
        ["b", false],
      ],
      [],
    ],
  );
});

test("a decision that the first release stored is sent as it was made", async (t) => {
  const changes = [{ path: ["races", "r1", "results", "teal", "finish"], from: null, to: "2026-06-13T09:58:10Z" }];
  const summary = "Finished Teal at 12:58:10 in Race 1";
  localStorage[KEY] = JSON.stringify([{ id: "a", summary, changes, boat: "teal", race: "r1", otherwise: edit("b") }]);
  const { server, retry } = open(t, accept);
  await retry();
  assert.deepEqual(
    server.requests.map(({ path, json }) => [path, json]),
    [["/api/regattas/cup/edits", { id: "a", summary, changes }]],
  );
});

test("a summary is sent as its phrase", async (t) => {
  const { server, queue, retry } = open(t, accept);
  const { changes } = edit("a");
  queue.add({ id: "a", summary: ["Entered {0}", "Teal"], changes });
  await retry();
  assert.deepEqual(server.requests[0].json, { id: "a", summaryPhrase: ["Entered {0}", "Teal"], changes });
});

test("a tap is sent again with the same id until it is answered, and the next one waits", async (t) => {
  const { server, queue, settled, retry } = open(t, () => Response.json({ detail: "busy" }, { status: 503 }));
  queue.add(edit("a"));
  queue.add(edit("b"));
  await retry();
  assert.deepEqual([idsSent(server), settled], [["a", "a"], []]);
});

test("a finish that is refused goes on as a time with no name, and any other refusal is dropped", async (t) => {
  const answer = ({ json }) =>
    json.id === "unnamed" ? accept() : Response.json({ detail: "changed" }, { status: 409 });
  const { server, queue, settled, retry } = open(t, answer);
  queue.add(edit("finish", { otherwise: edit("unnamed") }));
  queue.add(edit("other"));
  await retry();
  assert.deepEqual(idsSent(server), ["finish", "unnamed", "other"]);
  assert.deepEqual(
    [settled, queue.waiting],
    [
      [
        ["finish", true],
        ["unnamed", false],
        ["other", true],
      ],
      [],
    ],
  );
});

test("when the storage fills up, each tap is still sent once", async (t) => {
  const { server, queue, retry } = open(t, null);
  queue.add(edit("a"));
  fillStorage();
  queue.add(edit("b"));
  server.answer = accept;
  await retry();
  assert.deepEqual([idsSent(server), queue.waiting], [["a", "b"], []]);
});

const action = (id, fields) => ({ id, summary: id, action: { race: "r1", ...fields } });
const postpone = action("p", { action: "postpone", at: "2026-06-13T11:58:00Z", seen: 4 });
const sent = (server) => server.requests.map(({ path, json }) => `${path.split("/cup/")[1]} ${json.id}`);

test("a postponement waits behind the edits of the first release, and goes with its own time", async (t) => {
  localStorage[KEY] = JSON.stringify([edit("a")]);
  const { server, queue, retry } = open(t, null);
  queue.add(postpone);
  await retry();
  assert.deepEqual(JSON.parse(localStorage[KEY]), [edit("a")]);
  server.answer = accept;
  await retry();
  assert.deepEqual(sent(server), ["edits a", "actions p"]);
  assert.deepEqual(server.requests[1].json, { ...postpone.action, id: "p" });
});

test("a time that is taken back before it was ever sent is forgotten, with its naming", async (t) => {
  const { server, queue, retry } = open(t, null);
  queue.add(postpone);
  queue.add(action("t", { action: "take-time" }));
  queue.add(action("n", { action: "name-time", tap: "t" }));
  queue.takeBack("t");
  await settle();
  server.answer = accept;
  await retry();
  assert.deepEqual(sent(server), ["actions p"]);
});

test("a postponement that is taken back after its answer was lost is undone", async (t) => {
  const { server, queue, settled, retry } = open(t, null);
  queue.add(postpone);
  await settle();
  queue.takeBack("p");
  await settle();
  server.answer = () => Response.json({ version: 5, changed: true });
  await retry();
  assert.deepEqual(
    [sent(server), settled, queue.waiting],
    [["actions p", "history/5/undo p-back"], [["p", false]], []],
  );
});

test("taking back an action that changed nothing undoes nobody else's decision", async (t) => {
  const { server, queue, retry } = open(t, () => Response.json({ version: 5, changed: false }));
  queue.add(postpone);
  queue.takeBack("p");
  await retry();
  assert.deepEqual([sent(server), queue.waiting], [["actions p"], []]);
});

test("a start that waits behind a postponement follows its undoing, and so does not clash with it", async (t) => {
  const { server, queue, retry } = open(t, null);
  queue.add(postpone);
  queue.add(action("s", { action: "start", follows: ["p"] }));
  queue.takeBack("p");
  await settle();
  server.answer = accept;
  await retry();
  assert.deepEqual(server.requests.at(-1).json.follows, ["p", "p-back"]);
});
