/** @import { Pixel, Surface } from "./surface.js" */

import { t } from "../../i18n/words.js";
import { pointOf } from "./tracks.js";

/** In minutes of arc. */
const STEPS = [0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 30, 60, 120, 300, 600, 1800, 3600];
const LEAST_APART_PX = 110;
const LONGEST_SCALE_PX = 100;

/** The wind and the buttons lie in the corners. */
const CORNER_PX = 80;

/**
 * @param {number} minutes
 * @param {[string, string]} sides the letters for plus and minus
 */
export function angleLabel(minutes, sides) {
  const size = Math.round(Math.abs(minutes) * 100) / 100;
  const rest = Number((size % 60).toFixed(2));
  return `${Math.floor(size / 60)}°${rest ? `${rest < 10 ? "0" : ""}${rest}′` : ""}${sides[minutes < 0 ? 1 : 0]}`;
}

/**
 * @param {number} fromDeg
 * @param {number} toDeg
 * @param {number} pixels
 */
export function roundMinutes(fromDeg, toDeg, pixels) {
  const step = STEPS.find((each) => (each / 60 / (toDeg - fromDeg)) * pixels >= LEAST_APART_PX) ?? 3600;
  const first = Math.ceil((fromDeg * 60) / step);
  return Array.from(
    { length: Math.max(0, Math.floor((toDeg * 60) / step) - first + 1) },
    (_, index) => (first + index) * step,
  );
}

/**
 * Meridians and parallels, which give plain water a size and a place.
 * @param {Surface} surface
 */
export function drawGrid(surface) {
  const { graphics, bounds, width, height } = surface;
  /** @type {Pixel[][]} */
  const lines = [];
  Object.assign(graphics, {
    font: "10px system-ui, sans-serif",
    fillStyle: surface.colour("quiet"),
    textAlign: "left",
  });
  for (const minutes of roundMinutes(bounds.getWest(), bounds.getEast(), width)) {
    const [x] = surface.at(pointOf({ lat: 0, lon: minutes / 60 }));
    lines.push([
      [x, 0],
      [x, height],
    ]);
    graphics.fillText(angleLabel(minutes - 21_600 * Math.round(minutes / 21_600), ["E", "W"]), x + 3, 12);
  }
  graphics.textAlign = "right";
  for (const minutes of roundMinutes(bounds.getSouth(), bounds.getNorth(), height)) {
    const [, y] = surface.at(pointOf({ lat: minutes / 60, lon: 0 }));
    lines.push([
      [0, y],
      [width, y],
    ]);
    if (y > CORNER_PX && y < height - CORNER_PX) {
      graphics.fillText(angleLabel(minutes, ["N", "S"]), width - 4, y - 3);
    }
  }
  surface.stroke(lines, { colour: "quiet", opacity: 0.16 });
}

/**
 * A round number of miles. A minute of latitude is one.
 * @param {Surface} surface
 */
export function scaleOf(surface) {
  const pixelsPerNm = surface.pixelsPerDegree / 60 / Math.cos((surface.middle.lat * Math.PI) / 180);
  const mostNm = LONGEST_SCALE_PX / pixelsPerNm;
  const power = 10 ** Math.floor(Math.log10(mostNm));
  const nm = power * ([5, 2].find((step) => step * power <= mostNm) ?? 1);
  return { text: t`${Number(nm.toPrecision(1))} NM`, pixels: Math.round(nm * pixelsPerNm) };
}
