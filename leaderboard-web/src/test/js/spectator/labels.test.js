import assert from "node:assert/strict";
import { test } from "node:test";
import { Labels } from "#pages/spectator/map/labels.js";

// Every label is 40 by 10 px, and stands 8 px clear of its point each way.
document.createElement = () => ({ style: {}, offsetWidth: 40, offsetHeight: 10 });
const SURFACE = { width: 400, height: 300, shows: ([x, y]) => x >= 0 && y >= 0 && x <= 400 && y <= 300 };

/** Each call draws one frame, and gives the top left corner of each label that is shown. */
function map() {
  const elements = [];
  const labels = new Labels({ appendChild: (element) => elements.push(element) && element });
  return (pixels, { controls = [], points = [], kind = "ink" } = {}) => {
    labels.place(
      SURFACE,
      pixels.map((pixel, index) => ({ key: `boat ${index}`, pixel, text: "Teal", kind })),
      controls,
      points,
    );
    return elements
      .filter(({ style }) => style.visibility !== "hidden")
      .map(({ style }) => style.translate.split(" ").map(Number.parseFloat));
  };
}

test("labels on one point take its four corners, and a fifth is hidden", () => {
  assert.deepEqual(map()(Array(5).fill([100, 100])), [
    [108, 82],
    [52, 82],
    [108, 108],
    [52, 108],
  ]);
});

test("a label stays inside the map, and goes when its boat leaves it", () => {
  const draw = map();
  assert.deepEqual(draw([[395, 5]]), [[347, 13]]);
  assert.deepEqual(draw([[405, 5]]), []);
});

test("a label avoids a control, and then keeps its corner although the first is free again", () => {
  const draw = map();
  assert.deepEqual(draw([[100, 100]], { controls: [{ left: 140, top: 0, right: 200, bottom: 90 }] }), [[52, 82]]);
  assert.deepEqual(draw([[101, 100]]), [[53, 82]]);
});

test("a label avoids another boat where it can", () => {
  assert.deepEqual(map()([[100, 100]], { points: [[120, 85]] }), [[52, 82]]);
});

test("only the first three boats' names, and those of marks, may cover a boat", () => {
  const pixels = [50, 100, 150, 200].map((y) => [100, y]);
  const points = pixels.flatMap(([x, y]) =>
    [-20, 20].flatMap((across) => [
      [x + across, y - 12],
      [x + across, y + 12],
    ]),
  );
  assert.equal(map()(pixels, { points }).length, 3);
  assert.equal(map()(pixels, { points, kind: "mark" }).length, 4);
});

test("a small map shows eight names", () => {
  assert.equal(map()(Array.from({ length: 12 }, (_, index) => [100, 30 + 20 * index])).length, 8);
});
