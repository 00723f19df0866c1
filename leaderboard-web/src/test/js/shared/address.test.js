import assert from "node:assert/strict";
import { beforeEach, test } from "node:test";
import { addressWith, apiOf, pageOf } from "#pages/shared/address.js";
import { resetBrowser } from "../browser.js";

beforeEach(resetBrowser);

test("a change of view sets and removes parameters, and keeps the others", () => {
  location.search = "?race=r1&boat=teal&view=map";
  assert.equal(
    addressWith({ boat: null, view: "boat", vs: "EST 1&2" }),
    "/regattas/cup?race=r1&view=boat&vs=EST+1%262",
  );
});

test("a link to a view never carries the fragment, which may hold a token", () => {
  location.href = "https://race.example/regattas/cup?view=map#token=secret";
  assert.equal(addressWith({ view: null }), "/regattas/cup");
});

test("a regatta's id is one segment of a path", () => {
  assert.deepEqual([apiOf("a/b?"), pageOf("ä")], ["/api/regattas/a%2Fb%3F", "/regattas/%C3%A4"]);
});
