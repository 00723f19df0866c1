/** @import { Board, Race } from "../shared/types.js" */
/** @import { Column } from "./figures.js" */
import { useEffect, useMemo, useState } from "preact/hooks";
import { pageOf } from "../shared/address.js";
import { Figures } from "./figures.js";
import { patched, stateOf, useSocket } from "./socket.js";

/**
 * @typedef {{board?: Board, patch?: unknown, race?: string, class?: string, roster?: string[],
 *   columns?: {rows: Column[], positions: Column[]}, rows?: string, positions?: string}} Message
 * @typedef {{board: Board | null, race: Race | null, snapshots: number}} Seen the race is the only one that is whole
 */

/** Puts a race together again from its frame, which seldom changes, and its figures. */
export class RaceDecoder {
  /** @type {Board | null} */
  #frame = null;
  #race = "";
  #class = "";
  #snapshots = 0;
  #rowFigures = new Figures([], []);
  #positionFigures = new Figures([], []);
  #figuresOfRows = {};
  #rows = {};
  #positions = {};

  /**
   * @param {Message} message
   * @returns {Seen}
   */
  read(message) {
    if (message.board) {
      this.#frame = null;
      this.#race = message.race ?? "";
      this.#class = message.class ?? "";
      this.#snapshots++;
      this.#rowFigures = new Figures(message.roster ?? [], message.columns?.rows ?? []);
      this.#positionFigures = new Figures(message.roster ?? [], message.columns?.positions ?? []);
      this.#figuresOfRows = {};
      this.#positions = {};
    }
    const patch = message.board ?? message.patch;
    this.#frame = patch ? patched(this.#frame, patch) : this.#frame;
    const framed = this.#frame?.races[this.#race]?.[this.#class];
    // The rows stay the same object while only positions come, so that the table is not drawn again.
    if (patch || message.rows) {
      this.#figuresOfRows = replaced(this.#figuresOfRows, this.#rowFigures.read(message.rows ?? ""));
      this.#rows = patched(framed?.rows, this.#figuresOfRows);
    }
    this.#positions = replaced(this.#positions, this.#positionFigures.read(message.positions ?? ""));
    const race = framed ? { ...framed, rows: this.#rows, positions: this.#positions } : null;
    return { board: this.#frame, race, snapshots: this.#snapshots };
  }
}

/**
 * @param {Record<string, unknown>} before
 * @param {Record<string, unknown>} changed by boat, with null for one that has gone
 */
function replaced(before, changed) {
  const all = Object.entries({ ...before, ...changed });
  return Object.setPrototypeOf(Object.fromEntries(all.filter(([, value]) => value !== null)), null);
}

/**
 * One class's race as it goes on, and a line on each of the others.
 * @param {string} regattaId
 * @param {(board: Board, nowMs: number) => Race | undefined} choose which race that is
 */
export function useWatch(regattaId, choose) {
  const decoder = useMemo(() => new RaceDecoder(), []);
  const [seen, setSeen] = useState(/** @type {Seen} */ ({ board: null, race: null, snapshots: 0 }));
  const link = useSocket(`${pageOf(regattaId)}/watch`, (/** @type {Message} */ message) =>
    setSeen(decoder.read(message)),
  );
  const { board, race, snapshots } = seen;
  const now = () =>
    board?.clock.time
      ? Date.parse(board.clock.time)
      : Date.now() + link.skewMs - 1000 * (board?.regatta.delaySeconds ?? 0);
  const wanted = board ? choose(board, now()) : undefined;
  const name = wanted && `${wanted.id}\n${wanted.class}`;
  const arrived = race !== null && name === `${race.id}\n${race.class}`;
  useEffect(() => {
    if (name && !arrived) {
      link.send(name);
    }
  }, [name, arrived, snapshots]);
  // A new connection begins with no race, and the old figures are better than an empty page meanwhile.
  const last = useMemo(() => ({ race: /** @type {Race | null} */ (null) }), [name]);
  last.race = arrived ? race : last.race;
  return { state: stateOf(link, board), board, wanted, race: last.race, snapshots, now };
}
