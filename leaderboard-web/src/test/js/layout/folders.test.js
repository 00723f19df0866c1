import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { test } from "node:test";

const PAGES = new URL(".", import.meta.resolve("#pages/main.js"));
const LIBRARIES = ["preact.js", "preact-hooks.js", "htm.js", "leaflet.js", "leaflet.css"];

/** The folders that each may use. A folder names only those above it, so there can be no circle. */
const MAY_USE = {
  i18n: [],
  shared: ["i18n"],
  live: ["i18n", "shared"],
  home: ["i18n", "shared"],
  devices: ["i18n", "shared"],
  tracker: ["i18n", "shared", "live"],
  console: ["i18n", "shared", "live"],
  spectator: ["i18n", "shared", "live"],
};

const files = readdirSync(PAGES, { recursive: true })
  .map((file) => file.replaceAll("\\", "/"))
  .filter((file) => /\.(js|css|html)$/.test(file));

/** Every file that this one names: in an import, in the import of a type, or by its address. */
function namedBy(file) {
  const source = readFileSync(new URL(file, PAGES), "utf8");
  const relative = [...source.matchAll(/"(\.\.?\/[^"]+)"|@import "([^"]+)"/g)];
  const absolute = [...source.matchAll(/"\/assets\/([^"]+\.\w+)"/g)];
  return [
    ...relative.map(([, script, style]) => posix.join(posix.dirname(file), script ?? style)),
    ...absolute.map(([, name]) => name),
  ];
}

const folderOf = (file) => (file.includes("/") ? file.split("/")[0] : null);

test("a folder uses only the folders that it may", () => {
  const faults = files.filter(folderOf).flatMap((file) =>
    namedBy(file)
      .filter((other) => other !== "offline-worker.js")
      .filter((other) => ![folderOf(file), ...MAY_USE[folderOf(file)]].includes(folderOf(other)))
      .map((other) => `${file} uses ${other}`),
  );
  assert.deepEqual(faults, []);
});

test("what the folders may use forms no circle", () => {
  const folders = Object.keys(MAY_USE);
  for (const [index, folder] of folders.entries()) {
    assert.deepEqual(
      MAY_USE[folder].filter((other) => !folders.slice(0, index).includes(other)),
      [],
      folder,
    );
  }
});

test("every file that is named exists, and every file is named", () => {
  const named = files.flatMap(namedBy).filter((file) => !LIBRARIES.includes(file));
  assert.deepEqual(
    named.filter((file) => !existsSync(new URL(file, PAGES))),
    [],
  );
  assert.deepEqual(
    files.filter((file) => !named.includes(file)),
    ["index.html"],
  );
});

// Browsers still hold the first release's files, which had no folders. One of those names must never be used again.
test("only the page, its entry point and the service worker lie outside the folders", () => {
  assert.deepEqual(files.filter((file) => !folderOf(file)).sort(), ["index.html", "main.js", "offline-worker.js"]);
});
