/** @import { Outcome } from "../shared/committee-requests.js" */
/** @import { Queued } from "./types.js" */
import { reasonOf, write } from "../shared/committee-requests.js";
import { readLocal, writeLocal } from "../shared/storage.js";

const RETRY_MS = 2000;

/**
 * An edit as the server takes it. One that an earlier release left in the queue has a summary in plain English.
 * @param {Queued} edit
 */
export const bodyOf = ({ id, summary, changes }) =>
  JSON.stringify({ id, [Array.isArray(summary) ? "summaryPhrase" : "summary"]: summary, changes });

/**
 * The id of the decision that undoes an item, which later items have to follow.
 * @param {string} id
 */
export const undoIdOf = (id) => `${id}-back`;

/** Actions on their way to the server, in order. They outlive a reload, and their ids make the server store each once. */
export class EditQueue {
  #api;
  #settled;
  #busy = false;
  /** Where the browser has no storage. */
  #unsaved = /** @type {Queued[]} */ ([]);

  /**
   * @param {string} api
   * @param {(item: Queued, refusal: string, outcome: Outcome) => Promise<void>} settled
   */
  constructor(api, settled) {
    this.#api = api;
    this.#settled = settled;
    setInterval(() => this.#send(), RETRY_MS);
  }

  /** Actions are stored apart from edits, because a tab with an earlier release would send them as edits and lose them. */
  get #names() {
    return [`outbox.${this.#api}`, `outbox-actions.${this.#api}`];
  }

  /** @returns {Queued[]} */
  get waiting() {
    return [...this.#names.flatMap((name) => JSON.parse(readLocal(name) ?? "[]")), ...this.#unsaved];
  }

  /** @param {Queued[]} items */
  #save(items) {
    const lists = [items.filter(({ action }) => !action), items.filter(({ action }) => action)];
    const saved = this.#names.every((name, index) => writeLocal(name, JSON.stringify(lists[index])));
    this.#unsaved = saved ? [] : items;
    for (const name of saved ? [] : this.#names) {
      writeLocal(name, null);
    }
  }

  /**
   * @param {string} id
   * @param {(item: Queued) => Queued | Queued[]} change
   */
  #replace(id, change) {
    this.#save(this.waiting.flatMap((item) => (item.id === id ? change(item) : item)));
  }

  /** @param {Queued} item */
  add(item) {
    this.#save([...this.waiting, item]);
    this.#send();
  }

  /**
   * An item that may have reached the server stays until it has been undone there. The naming of a time goes with the time.
   * @param {string} id
   */
  takeBack(id) {
    const others = this.waiting.filter(({ action }) => action?.tap !== id);
    for (const { action } of others) {
      // The undoing is this officer's own, so it is no clash to what waits behind it.
      if (Array.isArray(action?.follows)) {
        action.follows.push(undoIdOf(id));
      }
    }
    this.#save(others);
    this.#replace(id, (item) => (item.tried || !item.action ? { ...item, takenBack: true } : []));
    this.#send();
  }

  /** @param {Queued} item */
  #post(item) {
    if (!item.action) {
      return write("POST", `${this.#api}/edits`, bodyOf(item));
    }
    this.#replace(item.id, (same) => ({ ...same, tried: true }));
    return write("POST", `${this.#api}/actions`, JSON.stringify({ ...item.action, id: item.id }));
  }

  async #send() {
    if (this.#busy) {
      return;
    }
    this.#busy = true;
    for (let first = this.waiting[0]; first; first = this.waiting[0]) {
      const { id } = first;
      let outcome = await this.#post(first);
      // It may have been taken back while it was on its way.
      const item = this.waiting.find((each) => each.id === id) ?? first;
      const undoes = item.takenBack && outcome.stored && outcome.changed !== false;
      if (undoes) {
        const path = `${this.#api}/history/${outcome.version}/undo`;
        outcome = await write("POST", path, JSON.stringify({ id: undoIdOf(id) }));
      }
      const { stored, refused } = outcome;
      if (!stored && !refused) {
        break;
      }
      // A tap that cannot be hers is kept as a time with no name.
      this.#replace(id, () => (refused && !item.takenBack && item.otherwise ? item.otherwise : []));
      await this.#settled(item, stored || (item.takenBack && !undoes) ? "" : reasonOf(outcome), outcome);
    }
    this.#busy = false;
  }
}
