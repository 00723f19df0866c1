import assert from "node:assert/strict";
import { beforeEach, test } from "node:test";
import { write } from "#pages/shared/committee-requests.js";
import { hasToken, socketProtocols, takeTokenFromAddress } from "#pages/shared/committee-token.js";
import { mockServer, resetBrowser } from "../browser.js";

beforeEach(resetBrowser);

function open(address) {
  location.href = new URL(address, location).href;
  globalThis.history = {
    replaceState: (_state, _title, next) => {
      location.href = new URL(next, location).href;
    },
  };
  takeTokenFromAddress();
}

test("a committee link's token is stored, and leaves the address", () => {
  assert.equal(hasToken(), false);
  open("/regattas/cup/committee?tab=race#token=Az1");
  assert.equal(location.href, "https://race.example/regattas/cup/committee?tab=race");
  assert.deepEqual(socketProtocols(), ["telltale", "token.417a31"]);
});

test("one regatta's token is kept beside the operator's, and a new operator's token replaces both", () => {
  open("/#token=A");
  open("/regattas/cup/committee#token=B&only");
  assert.deepEqual({ ...localStorage }, { "telltale.token": "A", "telltale.token.cup": "B" });
  assert.equal(socketProtocols()[1], "token.42");
  open("/regattas/other/committee");
  assert.equal(socketProtocols()[1], "token.41");
  open("/#token=C");
  assert.deepEqual({ ...localStorage }, { "telltale.token": "C" });
});

test("a write carries the token and its author's name", async (t) => {
  Object.assign(localStorage, { "telltale.token": "A", "telltale.author": "Åsa" });
  const server = mockServer(t, () => Response.json({ version: 7 }));
  const { stored, version } = await write("PUT", "/api/regattas/cup", "{}");
  assert.deepEqual([stored, version], [true, 7]);
  const { headers } = server.requests[0];
  assert.deepEqual([headers.Authorization, headers["Telltale-Author"]], ["Bearer A", "%C3%85sa"]);
});

test("a write is refused only when sending it again cannot help", async (t) => {
  const server = mockServer(t, null);
  const refusedWith = [];
  for (const status of [400, 401, 403, 404, 408, 409, 422, 429, 500, 503]) {
    server.answer = () => Response.json({ detail: "no" }, { status });
    const { stored, refused } = await write("POST", "/edits", "{}");
    assert.equal(stored, false);
    refusedWith.push(...(refused ? [status] : []));
  }
  assert.deepEqual(refusedWith, [400, 404, 409, 422]);
});

test("an operator who has opened an officer's link goes on as the operator once that link is revoked", async (t) => {
  Object.assign(localStorage, { "telltale.token": "A", "telltale.token.cup": "B" });
  mockServer(t, ({ headers }) => Response.json({}, { status: headers.Authorization === "Bearer A" ? 200 : 401 }));
  assert.equal((await write("POST", "/actions", "{}")).stored, true);
  assert.equal(socketProtocols()[1], "token.41");
});
