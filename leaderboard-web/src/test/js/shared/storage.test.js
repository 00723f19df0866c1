import assert from "node:assert/strict";
import { beforeEach, test } from "node:test";
import { readLocal, writeLocal } from "#pages/shared/storage.js";
import { fillStorage, resetBrowser } from "../browser.js";

beforeEach(resetBrowser);

test("a value is stored under Telltale's own prefix, and null removes it", () => {
  assert.equal(writeLocal("author", "Ann"), true);
  assert.deepEqual({ ...localStorage }, { "telltale.author": "Ann" });
  assert.equal(readLocal("author"), "Ann");
  writeLocal("author", null);
  assert.deepEqual({ ...localStorage }, {});
});

test("a full or forbidden storage does not stop a page", () => {
  fillStorage();
  assert.equal(writeLocal("author", "Ann"), false);
  globalThis.localStorage = null;
  assert.equal(readLocal("author"), null);
});
