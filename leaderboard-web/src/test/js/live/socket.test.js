import assert from "node:assert/strict";
import { test } from "node:test";
import { patched, stateOf } from "#pages/live/socket.js";

const EXAMPLES = [
  [{ a: "b" }, { a: "c" }, { a: "c" }],
  [{ a: "b" }, { b: "c" }, { a: "b", b: "c" }],
  [{ a: "b" }, { a: null }, {}],
  [{ a: "b", b: "c" }, { a: null }, { b: "c" }],
  [{ a: ["b"] }, { a: "c" }, { a: "c" }],
  [{ a: "c" }, { a: ["b"] }, { a: ["b"] }],
  [{ a: { b: "c" } }, { a: { b: "d", c: null } }, { a: { b: "d" } }],
  [{ a: [{ b: "c" }] }, { a: [1] }, { a: [1] }],
  [
    ["a", "b"],
    ["c", "d"],
    ["c", "d"],
  ],
  [{ a: "b" }, ["c"], ["c"]],
  [{ a: "foo" }, null, null],
  [{ a: "foo" }, "bar", "bar"],
  [{ e: null }, { a: 1 }, { e: null, a: 1 }],
  [{}, { a: { bb: { ccc: null } } }, { a: { bb: {} } }],
];

// The appendix also patches a list with an object, which no part of a board ever is.
test("a merge patch gives the results of RFC 7386, appendix A", () => {
  for (const [target, patch, result] of EXAMPLES) {
    assert.deepEqual(structuredClone(patched(target, patch)), result);
  }
});

test("the board before stays as it was, and shares the parts that did not change", () => {
  const before = { rows: { teal: { place: 1 }, wren: { place: 2 } } };
  const after = patched(before, { rows: { wren: { place: 3 } } });
  assert.equal(before.rows.wren.place, 2);
  assert.equal(after.rows.wren.place, 3);
  assert.equal(after.rows.teal, before.rows.teal);
});

test("a boat may have an id that JavaScript's objects use", () => {
  const rows = patched(null, JSON.parse('{"__proto__": {"place": 1}}'));
  assert.deepEqual(Object.keys(rows), ["__proto__"]);
  assert.equal(rows.constructor, undefined);
});

test("a board that nobody scores is stale only while the connection is up", () => {
  assert.equal(stateOf({ state: "live" }, { stale: true }), "stale");
  assert.equal(stateOf({ state: "offline" }, { stale: true }), "offline");
  assert.equal(stateOf({ state: "live" }, null), "live");
});
