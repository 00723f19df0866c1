import { t } from "../i18n/words.js";
import { html } from "../shared/html.js";

const MINUTES = 60;

/** A longer gap is left open: a silent sensor draws no line. */
const GAP_MS = 45_000;

/**
 * The last hour of one figure, between its limits.
 * @param {{title: string, nowMs: number, points: [timeMs: number, value: number][], range: [number, number],
 *   lines: [value: number, label: string][], marks: [timeMs: number, label: string][]}} props
 */
export function LimitChart({ title, nowMs, points, range: [least, most], lines, marks }) {
  /** @param {number} timeMs */
  const x = (timeMs) => 100 + (timeMs - nowMs) / (MINUTES * 600);
  /** @param {number} value */
  const y = (value) => 100 - (100 * (value - least)) / (most - least);
  const path = points
    .map(
      ([timeMs, value], index) =>
        `${timeMs - (points[index - 1]?.[0] ?? 0) > GAP_MS ? "M" : "L"}${x(timeMs)} ${y(value)}h0`,
    )
    .join("");
  const shown = marks.filter(([timeMs]) => x(timeMs) >= 0 && x(timeMs) <= 100);
  const visible = lines.filter(([value]) => value >= least && value <= most);
  return html`<figure class="limits">
    <figcaption>${title}</figcaption>
    <div class="plot">
      <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
        ${visible.map(([value]) => html`<path class="limit" d="M0 ${y(value)}H100" />`)}
        ${shown.map(([timeMs]) => html`<path class="moment" d="M${x(timeMs)} 0V100" />`)}
        <path class="trace" d=${path} />
      </svg>
      ${visible.map(([value, label]) => html`<span class="level" style=${{ top: `${y(value)}%` }}>${label}</span>`)}
      ${shown.map(([timeMs, label]) => html`<span class="event" style=${{ left: `${x(timeMs)}%` }}>${label}</span>`)}
    </div>
    <div class="ages"><small>${t`An hour ago`}</small><small>${t`${MINUTES / 2} min`}</small><small>${t`Now`}</small></div>
  </figure>`;
}
