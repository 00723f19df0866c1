import { useLayoutEffect, useRef } from "preact/hooks";

const SLIDE = { duration: 600, easing: "ease-in-out" };

export const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

/**
 * Slides a table's rows from where they were to where they are, whenever their order changes.
 * @param {string} order anything that changes with it
 * @returns the ref for the table's body
 */
export function useSlidingRows(order) {
  const body = useRef(/** @type {HTMLElement | null} */ (null));
  const drawn = useRef(order);
  const rows = () => /** @type {HTMLElement[]} */ ([...(body.current?.children ?? [])]);
  /** @param {Element} element */
  const topOf = (element) => element.getBoundingClientRect().top - (body.current?.getBoundingClientRect().top ?? 0);
  // Measured before this render reaches the page, and so in mid-slide for a row that is still moving.
  const before = new Map(
    order === drawn.current || reducedMotion.matches ? [] : rows().map((row) => [row, topOf(row)]),
  );
  const focused = document.activeElement;
  useLayoutEffect(() => {
    drawn.current = order;
    for (const animation of body.current?.getAnimations({ subtree: true }) ?? []) {
      animation.cancel();
    }
    const moves = rows().map((row) => ({ row, by: (before.get(row) ?? Number.NaN) - topOf(row) }));
    // In a large fleet most rows move, and few of them are in sight.
    const seen = moves.filter(({ row, by }) => {
      const { top, bottom } = row.getBoundingClientRect();
      return Math.abs(by) > 1 && Math.min(top, top + by) < innerHeight && Math.max(bottom, bottom + by) > 0;
    });
    for (const { row, by } of seen) {
      row.animate({ translate: [`0 ${by}px`, "0 0"], zIndex: by > 0 ? [1, 1] : [0, 0] }, SLIDE);
    }
    // A row that is moved loses the keyboard's focus.
    if (focused instanceof HTMLElement && focused !== document.activeElement && body.current?.contains(focused)) {
      focused.focus({ preventScroll: true });
    }
  }, [order]);
  return body;
}
