/** The little of a browser that the pages' modules touch. `npm test` loads it before each test file. */
import { readFile } from "node:fs/promises";

/** As in a browser, the items are the object's own properties. */
class Storage {
  getItem(name) {
    return Object.hasOwn(this, name) ? this[name] : null;
  }

  setItem(name, value) {
    this[name] = String(value);
  }

  removeItem(name) {
    delete this[name];
  }
}

function define(globals) {
  for (const [name, value] of Object.entries(globals)) {
    Object.defineProperty(globalThis, name, { value, configurable: true, writable: true });
  }
}

/** Gives an empty storage, and a window and a document with no listeners. */
export function resetBrowser() {
  const window = new EventTarget();
  define({
    localStorage: new Storage(),
    location: new URL("https://race.example/regattas/cup"),
    navigator: { languages: ["en"] },
    document: Object.assign(new EventTarget(), { documentElement: {}, hidden: false }),
    addEventListener: window.addEventListener.bind(window),
    dispatchEvent: window.dispatchEvent.bind(window),
    isSecureContext: true,
  });
}

/** Makes every write to the storage fail, as it does when the storage is full. */
export function fillStorage() {
  Object.defineProperty(localStorage, "setItem", {
    value: () => {
      throw new DOMException("full", "QuotaExceededError");
    },
  });
}

/**
 * Stands in for the server during one test. Its `answer` can be replaced, and null means that there is no coverage.
 * Each request that reaches it is added to `requests`.
 */
export function mockServer(test, answer) {
  const server = { answer, requests: [] };
  test.mock.method(globalThis, "fetch", async (path, { body, ...options } = {}) => {
    if (!server.answer) {
      throw new TypeError("Failed to fetch");
    }
    const request = { path, json: body && JSON.parse(body), ...options };
    server.requests.push(request);
    return server.answer(request);
  });
  return server;
}

/** Lets the work that waits only for the mock server run to its end. */
export async function settle() {
  for (let turn = 0; turn < 50; turn++) {
    await new Promise(setImmediate);
  }
}

resetBrowser();
define({
  matchMedia: () => ({ matches: false }),
  Path2D: class {},
  fetch: async (path) => new Response(await readFile(new URL(import.meta.resolve(path.replace("/assets", "#pages"))))),
});
