import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { html } from "../shared/html.js";

/**
 * @typedef {[x: number, y: number | null]} Dot a null leaves a gap
 * @typedef {{points: Dot[], kind: string, label?: string}} Line the kind is its class
 * @typedef {{range: [number, number], name: (value: number) => string, steps?: number[], also?: number, title?: string}} Axis
 */

const MARGIN = { left: 54, right: 14, top: 10, bottom: 24 };
const TICK_PX = { x: 64, y: 36 };
const DECIMAL_STEPS = [0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50, 100, 200, 500];

/** For an axis in seconds. */
export const TIME_STEPS = [
  1, 5, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 14_400, 21_600, 43_200, 86_400, 172_800, 432_000,
];

/**
 * @param {Axis} axis
 * @param {number} most
 */
export function ticks({ range, steps = DECIMAL_STEPS, also }, most) {
  const [least, greatest] = [Math.min(...range), Math.max(...range)];
  const step = steps.find((each) => (greatest - least) / each <= most) ?? greatest - least;
  const first = Math.ceil(least / step);
  const round = Array.from({ length: Math.floor(greatest / step) - first + 1 }, (_, index) =>
    Number(((first + index) * step).toFixed(1)),
  );
  return also === undefined ? round : [also, ...round.filter((value) => Math.abs(value - also) > step / 2)];
}

/**
 * Lines against two axes, drawn at their true size so that the text is never stretched. A range may run downwards.
 * @param {{title: string, summary: string, x: Axis, y: Axis, lines: Line[], dots?: {at: [number, number], kind: string}[], height?: number}} props
 */
export function Plot({ title, summary, x, y, lines, dots = [], height = 240 }) {
  const box = useRef(/** @type {HTMLElement | null} */ (null));
  const [width, setWidth] = useState(320);
  useLayoutEffect(() => {
    const sizes = new ResizeObserver(([entry]) => setWidth(entry?.contentRect.width || 320));
    sizes.observe(/** @type {HTMLElement} */ (box.current));
    return () => sizes.disconnect();
  }, []);
  const [inside, deep] = [width - MARGIN.left - MARGIN.right, height - MARGIN.top - MARGIN.bottom];
  /** @type {(axis: Axis, value: number) => number} */
  const share = ({ range: [from, to] }, value) => (value - from) / (to - from || 1);
  /** @param {number} value */
  const across = (value) => Math.round(10 * inside * share(x, value)) / 10;
  /** @param {number} value */
  const down = (value) => Math.round(10 * deep * (1 - share(y, value))) / 10;
  /** @param {Dot[]} points */
  const path = (points) =>
    points
      .map(([at, value], index) =>
        value === null ? "" : `${points[index - 1]?.[1] == null ? "M" : "L"}${across(at)} ${down(value)}h0`,
      )
      .join("");
  return html`<figure class="graph" ref=${box}>
    <figcaption>${title}<small>${summary}</small></figcaption>
    <svg style=${{ height: `${height}px` }} role="img" aria-label="${title}. ${summary}">
      <g transform="translate(${MARGIN.left} ${MARGIN.top})">
        ${ticks(y, deep / TICK_PX.y).map((value) => html`<path class="rule" d="M0 ${down(value)}H${inside}" /><text x="-6" y=${down(value) + 4} text-anchor="end">${y.name(value)}</text>`)}
        ${ticks(x, inside / TICK_PX.x).map((value) => html`<text x=${across(value)} y=${deep + 17} text-anchor=${across(value) > inside - 12 ? "end" : "middle"}>${x.name(value)}</text>`)}
        <svg width=${inside + 2} height=${deep + 2}>${lines.map(({ points, kind }) => html`<path class="series ${kind}" d=${path(points)} />`)}</svg>
        ${dots.map(({ at: [atX, atY], kind }) => {
          const [left, top] = [across(atX), Math.max(0, Math.min(deep, down(atY)))];
          return html`<path class="guide ${kind}" d="M0 ${top}H${left}V${deep}" /><circle class=${kind} cx=${left} cy=${top} r="5" />`;
        })}
      </g>
    </svg>
    ${x.title && html`<small class="axis-title">${x.title}</small>`}
    <ul class="legend">${lines.toReversed().map(({ kind, label }) => label && html`<li><svg width="26" height="8" aria-hidden="true"><path class="series ${kind}" d="M0 4H26" /></svg>${label}</li>`)}</ul>
  </figure>`;
}
