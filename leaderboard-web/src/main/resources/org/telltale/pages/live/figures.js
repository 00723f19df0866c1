/** Reads what the server's `Deltas` and `Figures` write. */

const LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";
const TIME = -1;
const OFFSET = -2;

/** @typedef {[decimals: number, ...path: string[]]} Column */

export class Deltas {
  #text;
  #at = 0;

  /** @param {string} text */
  constructor(text) {
    this.#text = text;
  }

  get more() {
    return this.#at < this.#text.length;
  }

  /** By sums and not by bits, which stop at 32. */
  unsigned() {
    let number = 0;
    for (let weight = 1, letter = 32; letter >= 32; weight *= 32) {
      letter = LETTERS.indexOf(this.#text.charAt(this.#at++));
      number += (letter % 32) * weight;
    }
    return number;
  }

  signed() {
    const number = this.unsigned();
    return number % 2 ? -(number + 1) / 2 : number / 2;
  }
}

/**
 * @param {number} seconds Unix
 * @param {number} offsetMinutes
 */
function isoTime(seconds, offsetMinutes) {
  const local = new Date((seconds + offsetMinutes * 60) * 1000).toISOString().slice(0, 19);
  return `${local}${offsetMinutes < 0 ? "-" : "+"}${new Date(Math.abs(offsetMinutes) * 60_000).toISOString().slice(11, 16)}`;
}

/** One part of a race, such as its positions, as numbers by boat and column. */
export class Figures {
  #roster;
  #columns;
  #table;

  /**
   * @param {string[]} roster
   * @param {Column[]} columns
   */
  constructor(roster, columns) {
    this.#roster = roster;
    this.#columns = columns;
    this.#table = roster.map(() => columns.map(() => 0));
  }

  /**
   * Takes in a change, and gives it as a merge patch by boat.
   * @param {string} text
   */
  read(text) {
    /** @type {Record<string, unknown>} */
    const patch = Object.create(null);
    const deltas = new Deltas(text);
    for (let boat = 0; deltas.more; boat++) {
      boat += deltas.unsigned();
      const mask = deltas.unsigned();
      const hers = (this.#table[boat] ?? []).map(
        (value, column) => value + ((mask >> column) & 1 ? deltas.signed() : 0),
      );
      this.#table[boat] = hers;
      patch[this.#roster[boat] ?? ""] = hers.some(Boolean) ? this.#unfold(hers) : null;
    }
    return patch;
  }

  /** @param {number[]} hers zero stands for none, so the numbers from zero up are one more */
  #unfold(hers) {
    /** @param {number} column */
    const number = (column) => (hers[column] ?? 0) - Number((hers[column] ?? 0) > 0);
    // The offsets are the last columns, in the order of their times.
    let offset = this.#columns.findIndex(([decimals]) => decimals === OFFSET);
    /** @type {Record<string, unknown>} */
    const values = {};
    for (const [column, [decimals, ...path]] of this.#columns.entries()) {
      const offsetMinutes = decimals === TIME ? number(offset++) : 0;
      if (decimals !== OFFSET && hers[column]) {
        let parent = values;
        for (const name of path.slice(0, -1)) {
          parent[name] ??= {};
          parent = /** @type {Record<string, unknown>} */ (parent[name]);
        }
        parent[path.at(-1) ?? ""] =
          decimals === TIME ? isoTime(number(column), offsetMinutes) : number(column) / 10 ** decimals;
      }
    }
    return values;
  }
}
