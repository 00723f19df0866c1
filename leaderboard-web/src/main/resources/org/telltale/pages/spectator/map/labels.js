/** @import { Pixel, Surface } from "./surface.js" */

/**
 * @typedef {{key: string, pixel: Pixel, text: string, kind: string}} Label
 * @typedef {{left: number, top: number, right: number, bottom: number}} Box
 */

const CLEAR_PX = 8;
const HULL_PX = 3;
const SURELY_NAMED = 3;

/** How much of the map each label needs to itself, so that the boats stay in sight. */
const AREA_PX = 22_000;

/** As shares of its own width and height: a label tries each corner of its point. */
const CORNERS = /** @type {Pixel[]} */ ([
  [0, -1],
  [-1, -1],
  [0, 0],
  [-1, 0],
]);

/** @type {(one: Box, other: Box) => boolean} */
const overlap = (one, other) =>
  one.left < other.right && one.right > other.left && one.top < other.bottom && one.bottom > other.top;

/** Names beside boats and marks, as text of the page. None covers another, and each keeps its corner while it can. */
export class Labels {
  #layer;

  /** @type {Map<string, {element: HTMLElement, look: string, width: number, height: number, corner: number}>} */
  #made = new Map();

  /** @param {HTMLElement} layer */
  constructor(layer) {
    this.#layer = layer;
  }

  /**
   * @param {Surface} surface
   * @param {Label[]} labels the most important first
   * @param {Box[]} controls
   * @param {Pixel[]} points where the boats and marks lie
   */
  place(surface, labels, controls, points) {
    const taken = [...controls];
    const most = Math.max(8, (surface.width * surface.height) / AREA_PX);
    // Measuring lays the page out, so all of it comes before any move.
    const tried = labels
      .filter(({ pixel }) => surface.shows(pixel))
      .slice(0, 3 * most)
      .map((label) => ({ label, made: this.#measured(label) }));
    const hulls = points.map(([x, y]) => ({
      left: x - HULL_PX,
      top: y - HULL_PX,
      right: x + HULL_PX,
      bottom: y + HULL_PX,
    }));
    const shown = new Set();
    for (const { label, made } of tried) {
      const boxes = CORNERS.map(([across, down]) => {
        const left = label.pixel[0] + across * made.width + (across ? -CLEAR_PX : CLEAR_PX);
        const top = label.pixel[1] + down * made.height + (down ? -CLEAR_PX : CLEAR_PX);
        return { left, top, right: left + made.width, bottom: top + made.height };
      });
      const free = [made.corner, ...CORNERS.keys()].filter((index) => {
        const box = /** @type {Box} */ (boxes[index]);
        return (
          surface.shows([box.left, box.top]) &&
          surface.shows([box.right, box.bottom]) &&
          !taken.some((other) => overlap(box, other))
        );
      });
      // Only the names that matter most may lie over a boat or a mark.
      const corner =
        free.find((index) => !hulls.some((hull) => overlap(/** @type {Box} */ (boxes[index]), hull))) ??
        (label.kind === "ink" && shown.size >= SURELY_NAMED ? undefined : free[0]);
      const box = boxes[corner ?? -1];
      if (box && shown.size < most) {
        made.corner = corner ?? 0;
        made.element.style.translate = `${box.left.toFixed(1)}px ${box.top.toFixed(1)}px`;
        taken.push(box);
        shown.add(made);
      }
    }
    for (const made of this.#made.values()) {
      made.element.style.visibility = shown.has(made) ? "" : "hidden";
    }
  }

  /** @param {Label} label */
  #measured({ key, text, kind }) {
    const made = this.#made.get(key) ?? {
      element: this.#layer.appendChild(document.createElement("span")),
      look: "",
      width: 0,
      height: 0,
      corner: 0,
    };
    this.#made.set(key, made);
    if (made.look !== kind + text) {
      Object.assign(made.element, { className: `label ${kind}`, textContent: text });
      Object.assign(made, { look: kind + text, width: made.element.offsetWidth, height: made.element.offsetHeight });
    }
    return made;
  }
}
