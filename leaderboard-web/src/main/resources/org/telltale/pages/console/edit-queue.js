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

/** Taps and acknowledgements on their way to the server. They outlive a reload, and their ids make the server store each once. */
export class EditQueue {
  #api;
  #name;
  #settled;
  #busy = false;
  /** Where the browser has no storage. */
  #unsaved = /** @type {Queued[]} */ ([]);

  /**
   * @param {string} api
   * @param {(edit: Queued, refusal: string) => Promise<void>} settled
   */
  constructor(api, settled) {
    this.#api = api;
    this.#name = `outbox.${api}`;
    this.#settled = settled;
    setInterval(() => this.#send(), RETRY_MS);
  }

  /** @returns {Queued[]} */
  get waiting() {
    return [...JSON.parse(readLocal(this.#name) ?? "[]"), ...this.#unsaved];
  }

  /** @param {Queued[]} edits */
  #save(edits) {
    this.#unsaved = writeLocal(this.#name, JSON.stringify(edits)) ? [] : edits;
    if (this.#unsaved.length > 0) {
      writeLocal(this.#name, null);
    }
  }

  /** @param {Queued} edit */
  add(edit) {
    this.#save([...this.waiting, edit]);
    this.#send();
  }

  async #send() {
    if (this.#busy) {
      return;
    }
    this.#busy = true;
    for (let edit = this.waiting[0]; edit; edit = this.waiting[0]) {
      const { id, otherwise } = edit;
      const outcome = await write("POST", `${this.#api}/edits`, bodyOf(edit));
      const { stored, refused } = outcome;
      if (!stored && !refused) {
        break;
      }
      await this.#settled(edit, stored ? "" : reasonOf(outcome));
      // A tap that cannot be hers is kept as a time with no name.
      this.#save(this.waiting.flatMap((other) => (other.id !== id ? other : refused && otherwise ? otherwise : [])));
    }
    this.#busy = false;
  }
}
