import assert from "node:assert/strict";
import { test } from "node:test";
import { Deltas, Figures } from "#pages/live/figures.js";

// A letter is a digit of base 32, the lowest first: A to f are 0 to 31, and g to _ are the same with more to follow.
// A signed number n is written as 2n, or as −2n − 1 if it is below zero. A figure from zero up is stored as one more.

test("an unsigned number is read from its lowest digit up", () => {
  const deltas = new Deltas("AfgBof__f");
  const numbers = [];
  while (deltas.more) {
    numbers.push(deltas.unsigned());
  }
  assert.deepEqual(numbers, [0, 31, 32, 8 + 31 * 32, 32_767]);
});

test("a number may be longer than 32 bits", () => {
  assert.equal(new Deltas("hggggggB").unsigned(), 2 ** 35 + 1);
});

test("odd numbers stand for those below zero", () => {
  const signed = ["A", "B", "C", "D", "of", "pf"].map((text) => new Deltas(text).signed());
  assert.deepEqual(signed, [0, -1, 1, -2, 500, -501]);
});

function fleet() {
  const figures = new Figures(
    ["teal", "wren", "tern"],
    [
      [0, "place"],
      [2, "impliedWindKt"],
      [0, "likelyPlaces", "best"],
    ],
  );
  // Skip none (A), columns 011 (D), 2 (E), 1235 (mtC). Skip one (B), columns 101 (F), 3 (G), 2 (E).
  return { figures, first: figures.read("ADEmtCBFGE") };
}

test("a message gives the figures of the boats that it names", () => {
  assert.deepEqual(
    { ...fleet().first },
    { teal: { place: 1, impliedWindKt: 12.34 }, tern: { place: 2, likelyPlaces: { best: 1 } } },
  );
});

test("a later message adds to a figure, and her other figures stand", () => {
  // Skip none (A), columns 010 (C), −4 (H).
  assert.deepEqual({ ...fleet().figures.read("ACH") }, { teal: { place: 1, impliedWindKt: 12.3 } });
});

test("a boat whose figures have all gone is null", () => {
  // Skip two (C), columns 101 (F), −3 (F), −2 (D).
  assert.deepEqual({ ...fleet().figures.read("CFFD") }, { tern: null });
});

test("zero and a figure below zero are both figures", () => {
  const figures = new Figures(
    ["teal"],
    [
      [6, "lat"],
      [6, "lon"],
    ],
  );
  assert.deepEqual(figures.read("ADCJ").teal, { lat: 0, lon: -0.000005 });
});

test("a time is written in its own offset", () => {
  // 2^30 (ggggggC) is stored for 2^30 − 1 seconds, which is 13:37:03 UTC. The offsets are 181 (qL) and −210 (jN).
  const figures = new Figures(
    ["helsinki", "newfoundland"],
    [
      [-1, "time"],
      [-2, "time"],
    ],
  );
  assert.deepEqual(
    { ...figures.read("ADggggggCqLADggggggCjN") },
    {
      helsinki: { time: "2004-01-10T16:37:03+03:00" },
      newfoundland: { time: "2004-01-10T10:07:03-03:30" },
    },
  );
});
