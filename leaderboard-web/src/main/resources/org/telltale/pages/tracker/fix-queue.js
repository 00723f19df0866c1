/** @typedef {{timestamp: number, coords: {latitude: number, longitude: number, accuracy: number}, battery?: {level: number}}} Fix */

const MOST_AT_ONCE = 500;
const RETRY_MS = 3000;
const TIMEOUT_MS = 20_000;

/** @param {string} key */
const prefixOf = (key) => `telltale.fix.${key}.`;

/**
 * The fixes that wait in the browser's storage under a key, oldest first.
 * @param {string} key
 * @returns {Fix[]}
 */
export function storedFixes(key) {
  const names = Object.keys(localStorage).filter((name) => name.startsWith(prefixOf(key)));
  return names.sort().map((name) => JSON.parse(String(localStorage.getItem(name))));
}

/** Fixes on their way to the server. Each stays in the browser's storage until the server has answered for it. */
export class FixQueue {
  /** @type {Fix[]} */
  waiting = [];
  /** @type {"idle" | "sent" | "offline" | "refused"} */
  link = "idle";
  /** Why the server did not use the last fixes. */
  rejected = "";
  /** The browser's storage is full or forbidden, so a reload would lose some. */
  unsafe = false;
  #key;
  #prefix;
  #changed;
  #busy = false;

  /**
   * @param {string} key
   * @param {() => void} changed
   */
  constructor(key, changed) {
    this.#key = key;
    this.#prefix = prefixOf(key);
    this.#changed = changed;
    this.#store(() => {
      this.waiting = storedFixes(key);
    });
    setInterval(() => this.#send(), RETRY_MS);
    addEventListener("online", () => this.#send());
  }

  /** @param {() => void} work */
  #store(work) {
    try {
      work();
    } catch {
      this.unsafe = true;
    }
  }

  /** @param {Fix} fix */
  add(fix) {
    this.waiting.push(fix);
    this.#store(() => localStorage.setItem(this.#prefix + fix.timestamp, JSON.stringify(fix)));
    if (this.link === "idle" || this.link === "sent") {
      this.#send();
    }
  }

  /**
   * Takes over the fixes that wait under another key of the same boat.
   * @param {string} other
   */
  adopt(other) {
    this.#store(() => {
      for (const fix of storedFixes(other)) {
        this.waiting.push(fix);
        localStorage.removeItem(prefixOf(other) + fix.timestamp);
        localStorage.setItem(this.#prefix + fix.timestamp, JSON.stringify(fix));
      }
    });
    this.#send();
  }

  async #send() {
    if (this.#busy) {
      return;
    }
    this.#busy = true;
    while (this.waiting.length > 0) {
      const location = this.waiting.slice(0, MOST_AT_ONCE);
      const answer = await fetch("/track/osmand", {
        method: "POST",
        headers: { "Content-Type": "application/json" },
        body: JSON.stringify({ device_id: this.#key, location }),
        signal: AbortSignal.timeout(TIMEOUT_MS),
      }).catch(() => null);
      if (!answer?.ok) {
        this.link = answer?.status === 401 ? "refused" : "offline";
        break;
      }
      this.link = "sent";
      this.rejected = answer.headers.get("Telltale-Rejected") ?? "";
      for (const fix of this.waiting.splice(0, location.length)) {
        this.#store(() => localStorage.removeItem(this.#prefix + fix.timestamp));
      }
    }
    this.#busy = false;
    this.#changed();
  }
}
