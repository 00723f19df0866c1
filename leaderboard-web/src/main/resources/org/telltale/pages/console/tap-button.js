import { useRef } from "preact/hooks";
import { html } from "../shared/html.js";

/** A finger that moves further than this is scrolling. */
const SLIP_PX = 16;
/** A touch this soon after the page has moved is stopping it. */
const SETTLE_MS = 100;
/** The click that the browser makes of a tap comes within this time. */
const CLICK_MS = 600;

let scrolledMs = Number.NEGATIVE_INFINITY;
addEventListener("scroll", () => {
  scrolledMs = performance.now();
});

/**
 * A button for the finishing line. Two fingers on two of them make no click, so each follows its own pointer. A tap is timed
 * when the finger comes down, and counts when it lifts.
 * @param {{now: () => number, tap: (timeMs: number) => void, children?: unknown} & Record<string, unknown>} props
 */
export function TapButton({ now, tap, children, ...rest }) {
  const press = useRef(/** @type {{event: PointerEvent, timeMs: number, sinceMs: number} | null} */ (null));
  const countedMs = useRef(Number.NEGATIVE_INFINITY);
  /** @param {PointerEvent} event */
  const down = (event) => {
    press.current = event.button === 0 ? { event, timeMs: now(), sinceMs: performance.now() } : null;
    countedMs.current = Number.NEGATIVE_INFINITY;
  };
  const cancel = () => {
    press.current = null;
  };
  /** @param {PointerEvent} event */
  const up = (event) => {
    const began = press.current;
    cancel();
    if (
      !rest.disabled &&
      began?.event.pointerId === event.pointerId &&
      scrolledMs < began.sinceMs - SETTLE_MS &&
      Math.hypot(event.clientX - began.event.clientX, event.clientY - began.event.clientY) <= SLIP_PX
    ) {
      countedMs.current = performance.now();
      tap(began.timeMs);
    }
  };
  // A keyboard and a screen reader send only a click.
  const click = () => performance.now() - countedMs.current > CLICK_MS && tap(now());
  return html`<button type="button" ...${rest} onPointerDown=${down} onPointerUp=${up} onPointerCancel=${cancel} onClick=${click}
    onContextMenu=${(/** @type {Event} */ event) => event.preventDefault()}>${children}</button>`;
}
