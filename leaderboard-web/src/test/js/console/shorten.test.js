import assert from "node:assert/strict";
import { test } from "node:test";
import { shorteningOf } from "#pages/console/shorten.js";

const some = (count) => Array.from({ length: count }, () => ({}));

test("the form asks for a leg, for a length, or for both where the legs were split", () => {
  const asked = (course) => ["byLeg", "byLength"].filter((way) => shorteningOf(course)[way]).join(" ");
  assert.equal(asked({ waypoints: some(4), distanceNm: 9 }), "byLeg");
  assert.equal(asked({ waypoints: some(4), legs: some(3) }), "byLeg");
  assert.equal(asked({ legs: some(3) }), "byLeg");
  assert.equal(asked({ waypoints: some(4), legs: some(5) }), "byLeg byLength");
  assert.equal(asked({ distanceNm: 9 }), "byLength");
  assert.equal(asked({ waypoints: some(2) }), "");
  assert.equal(asked(undefined), "");
});
