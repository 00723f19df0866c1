import assert from "node:assert/strict";
import { test } from "node:test";
import { savePage } from "#pages/shared/offline-cache.js";
import { mockServer } from "../browser.js";

const DAY_MS = 86_400_000;
const CONSOLE = "/regattas/cup/committee";

/** The Cache API by paths. Like the real one, it adds all files or none, and refuses `Vary: *`. */
class Cache {
  #entries = new Map();

  constructor(paths = []) {
    for (const path of paths) {
      this.#entries.set(path, new Response("first release"));
    }
  }

  get paths() {
    return [...this.#entries.keys()].sort();
  }

  keys = async () => this.paths.map((path) => ({ url: location.origin + path }));
  match = async (path) => this.#entries.get(path)?.clone();
  delete = async (path) => this.#entries.delete(path);

  async put(path, answer) {
    assert.notEqual(answer.headers.get("Vary"), "*");
    this.#entries.set(path, answer);
  }

  async addAll(paths) {
    for (const [path, answer] of await Promise.all(paths.map(async (each) => [each, await fetch(each)]))) {
      await this.put(path, answer);
    }
  }
}

const today = ({ path }) =>
  new Response("today", {
    headers: path.startsWith("/assets/") ? {} : { Vary: "*", "Content-Security-Policy": "default-src 'self'" },
  });

test("a page is saved with its policy, and the files of the page that it replaces go", async (t) => {
  mockServer(t, today);
  const cache = new Cache(["/tracker", "/assets/app.js", "/assets/preact.js"]);
  await savePage(cache, "/tracker", ["/assets/main.js", "/assets/preact.js"]);
  assert.deepEqual(cache.paths, ["/assets/main.js", "/assets/preact.js", "/tracker"]);
  const page = await cache.match("/tracker");
  assert.deepEqual([await page.text(), page.headers.get("Content-Security-Policy")], ["today", "default-src 'self'"]);
});

test("the first release's files stay for as long as one of its pages does", async (t) => {
  mockServer(t, today);
  const cache = new Cache(["/tracker", CONSOLE, "/assets/app.js"]);
  for (const _ of ["opened", "opened again"]) {
    await savePage(cache, "/tracker", ["/assets/tracker/page.js"]);
    assert.deepEqual(cache.paths, ["/assets/app.js", "/assets/tracker/page.js", CONSOLE, "/tracker"]);
  }
  assert.equal(await (await cache.match(CONSOLE)).text(), "first release");
  await savePage(cache, CONSOLE, ["/assets/console/page.js"]);
  assert.deepEqual(cache.paths, ["/assets/console/page.js", "/assets/tracker/page.js", CONSOLE, "/tracker"]);
});

test("a page that has not been opened for a year goes with its files", async (t) => {
  mockServer(t, today);
  t.mock.timers.enable({ apis: ["Date"], now: 1000 * DAY_MS });
  const cache = new Cache([CONSOLE, "/assets/app.js"]);
  for (const [days, old] of [
    [0, ["/assets/app.js", CONSOLE]],
    [364, ["/assets/app.js", CONSOLE]],
    [2, []],
  ]) {
    t.mock.timers.tick(days * DAY_MS);
    await savePage(cache, "/tracker", []);
    assert.deepEqual(cache.paths, [...old, "/tracker"]);
  }
});

test("a language that was used before stays, and another file that is no longer loaded goes", async (t) => {
  mockServer(t, today);
  const cache = new Cache();
  await savePage(cache, "/tracker", ["/assets/i18n/words-uk.json", "/assets/tracker/gone.js"]);
  await savePage(cache, "/tracker", ["/assets/i18n/words-en.json"]);
  assert.deepEqual(cache.paths, ["/assets/i18n/words-en.json", "/assets/i18n/words-uk.json", "/tracker"]);
});

test("the page before stays whole if coverage ends half way, or the server fails", async (t) => {
  const server = mockServer(t, (request) =>
    request.path === "/tracker" ? today(request) : Promise.reject(new TypeError()),
  );
  const cache = new Cache(["/tracker", "/assets/app.js"]);
  await assert.rejects(savePage(cache, "/tracker", ["/assets/main.js"]), TypeError);
  server.answer = () => new Response("", { status: 502 });
  await savePage(cache, "/tracker", ["/assets/main.js"]);
  assert.deepEqual(cache.paths, ["/assets/app.js", "/tracker"]);
  assert.equal(await (await cache.match("/tracker")).text(), "first release");
});
