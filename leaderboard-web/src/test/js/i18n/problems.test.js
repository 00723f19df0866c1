import assert from "node:assert/strict";
import { test } from "node:test";
import { mockServer } from "../browser.js";

location.search = "?lang=ru";
const { reasonOf, write } = await import("#pages/shared/committee-requests.js");
const { faultOf } = await import("#pages/console/form.js");

function refusedWith(t, problem) {
  mockServer(t, () => Response.json({ detail: "in English", ...problem }, { status: 400 }));
  return write("POST", "/edits", "{}");
}

test("a problem is shown with its place, in a notice without it, and in a form beside its field", async (t) => {
  const place = "races[0].rulings.fleet.shortenedAt";
  const outcome = await refusedWith(t, {
    place,
    cause: "in English",
    causePhrase: ["the course has only {0} legs", "3"],
  });
  const cause = "на дистанции всего 3 участка";
  assert.equal(outcome.message, `${place}: ${cause}`);
  assert.equal(reasonOf(outcome), cause);
  assert.deepEqual(faultOf(outcome), { field: "shortenedAt", message: cause });
});

test("a colon in a cause makes no place, and a place that is no path stays", async (t) => {
  const placeless = await refusedWith(t, { cause: "name: taken" });
  assert.deepEqual([reasonOf(placeless), faultOf(placeless)], ["name: taken", { field: "", message: "name: taken" }]);
  const line = await refusedWith(t, { place: "line 3", cause: "it is empty" });
  assert.deepEqual([reasonOf(line), faultOf(line).field], ["line 3: it is empty", ""]);
});

test("a form shows a time without its offset", async (t) => {
  const causePhrase = ["{0} to {1}", "2026-06-13T11:00:00+03:00", ["{0}", "2026-06-13T12:00:00Z"]];
  const { message } = faultOf(await refusedWith(t, { place: "finish", cause: "in English", causePhrase }));
  assert.match(message, /2026-06-13 11:00:00[^+]+2026-06-13 12:00:00$/);
});
