/** @import { RaceContext } from "../shared/types.js" */
import { useEffect, useRef, useState } from "preact/hooks";
import { pageOf } from "../shared/address.js";

const LEAST_WAIT_MS = 200;
const RETRY_MS = 2000;
const TIMEOUT_MS = 30_000;

/**
 * The address of one of the server's documents about a race.
 * @param {Pick<RaceContext, "board" | "race">} context
 * @param {string} name
 * @param {string[][]} [more] pairs for the query
 */
export function addressOf({ board, race }, name, more = []) {
  return `${pageOf(board.regatta.id)}/${name}.json?${new URLSearchParams([["race", race.id], ["class", race.class], ...more])}`;
}

/**
 * Null if it could not be had.
 * @param {string} address
 * @param {number | null} atMs
 */
export function fetchDocument(address, atMs) {
  return fetch(atMs === null ? address : `${address}&at=${new Date(atMs).toISOString()}`, {
    signal: AbortSignal.timeout(TIMEOUT_MS),
  })
    .then((answer) => (answer.ok ? answer.json() : null))
    .catch(() => null);
}

/**
 * A document as of a moment, or now and again every so often. One request is made at a time, and the last answer
 * stands until the next has come.
 * @template T
 * @param {string | null} address
 * @param {number | null} atMs
 * @param {number} everyMs
 * @param {number} version the regatta's, since a decision can change any moment
 * @returns {{json: T | null, failed: boolean}}
 */
export function useDocument(address, atMs, everyMs, version) {
  const [answer, setAnswer] = useState({ address, json: /** @type {T | null} */ (null), failed: false });
  const wanted = useRef({ atMs, everyMs, version });
  wanted.current = { atMs, everyMs, version };
  useEffect(() => {
    let open = true;
    /** @type {{atMs?: number | null, version?: number, whenMs: number, failed: boolean}} */
    let last = { whenMs: 0, failed: false };
    const poll = async () => {
      const beganMs = Date.now();
      const { atMs, everyMs, version } = wanted.current;
      const intervalMs = last.failed ? RETRY_MS : atMs === null ? everyMs : Number.POSITIVE_INFINITY;
      if (
        open &&
        address &&
        !document.hidden &&
        (atMs !== last.atMs || version !== last.version || beganMs - last.whenMs > intervalMs)
      ) {
        const json = await fetchDocument(address, atMs);
        last = { atMs, version, whenMs: Date.now(), failed: !json };
        if (open) {
          setAnswer((before) => ({
            address,
            json: json ?? (before.address === address ? before.json : null),
            failed: !json,
          }));
        }
      }
      if (open && address) {
        setTimeout(poll, beganMs + LEAST_WAIT_MS - Date.now());
      }
    };
    poll();
    return () => {
      open = false;
    };
  }, [address]);
  return address && answer.address === address ? answer : { json: null, failed: false };
}

/**
 * A document about the race that is shown, as of the moment that is shown.
 * @template T
 * @param {RaceContext} context
 * @param {string | null} address
 * @returns {{json: T | null, failed: boolean}}
 */
export function useRaceDocument({ board, race, replayMs }, address) {
  return useDocument(address, replayMs, race.status === "finished" ? 15_000 : 3000, board.regatta.version);
}
