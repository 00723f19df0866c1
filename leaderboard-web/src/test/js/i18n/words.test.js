import assert from "node:assert/strict";
import { test } from "node:test";

const WORDS = import.meta.resolve("#pages/i18n/words.js");

/** The module reads its language once, so each language gets a copy of its own. */
function wordsIn(language) {
  location.search = `?lang=${language}`;
  return import(`${WORDS}?${language}`);
}

const ru = await wordsIn("ru");
const uk = await wordsIn("uk");
const en = await wordsIn("en");

test("a phrase is shown in each reader's language", () => {
  const phrase = ['there is no mark with the id "{0}"', "top"];
  assert.equal(ru.said(phrase), "нет знака с идентификатором «top»");
  assert.equal(uk.said(phrase), "немає знака з ідентифікатором «top»");
  assert.equal(en.said(phrase), 'there is no mark with the id "top"');
});

test("a phrase within a phrase is translated, and a name is not, even one that is a key", () => {
  assert.equal(ru.said(["Undid: {0}", ["Entered {0}", "Mainsail"]]), "Отменено: Заявлена яхта Mainsail");
  assert.equal(ru.said(["{0}: {1}", "Mainsail", ["Mainsail"]]), "Mainsail: Грот");
});

test("a name is never read as a template", () => {
  assert.equal(
    ru.said(["Changed the result of {0} in {1}: {2}", "{1} $&", "{2}", "DNF"]),
    "{2}: изменён результат яхты {1} $&, DNF",
  );
});

test("the first argument chooses the plural form, and a figure keeps its decimals", () => {
  const legs = (count) => ru.said(["the course has only {0} legs", count]);
  assert.deepEqual(["1", "3", "5"].map(legs), [
    "на дистанции всего 1 участок",
    "на дистанции всего 3 участка",
    "на дистанции всего 5 участков",
  ]);
  assert.equal(ru.said(["{0} NM", "2.50"]), "2.50 мили");
});

test("text with no key is looked up whole, and is never taken apart", () => {
  assert.equal(ru.said("Revoked a key"), ru.said(["Revoked a key"]));
  assert.notEqual(ru.said("Revoked a key"), "Revoked a key");
  for (const text of ["Entered Teal", "Entered {0}", "id: is missing", "Revoked a key. Issued keys", "constructor"]) {
    assert.equal(ru.said(text), text);
  }
  assert.deepEqual([null, undefined, ""].map(ru.said), ["", "", ""]);
});

test("a key that the language lacks is filled in in English", () => {
  assert.equal(ru.said(["Towed {0} to {1}", "Teal", ["Mainsail"]]), "Towed Teal to Грот");
});

test("a summary is the same phrase in every language", () => {
  for (const { phrase } of [ru, en]) {
    const summary = phrase`Split the fleet into ${3} classes by ${"GPH"}`;
    assert.deepEqual(phrase`Undid: ${summary}`, [
      "Undid: {0}",
      ["Split the fleet into {0} classes by {1}", "3", "GPH"],
    ]);
  }
});

test("warnings are read from their phrases where there are any", () => {
  const warnings = ["Entered Teal"];
  assert.deepEqual(ru.warningsOf({ warnings, warningPhrases: [["Entered {0}", "Teal"]] }), ["Заявлена яхта Teal"]);
  assert.deepEqual(ru.warningsOf({ warnings }), warnings);
  assert.deepEqual(ru.warningsOf({}), []);
});
