/** Fills the cache that `offline-worker.js` reads. The tracker's page and every regatta's console share it. */

const CACHE = "telltale";
const ASSETS = "/assets/";
/** Each cached page carries the list of its files, and the time at which it was saved. */
const FILES = "Telltale-Files";
const SAVED = "Telltale-Saved";
const UNUSED_MS = 365 * 86_400_000;
/** The first release had no folders, and listed no files. */
const FIRST_RELEASE_FILE = /^\/assets\/[^/]+$/;
/** A language that was once used here can still be chosen out of coverage. */
const LANGUAGE_FILE = /^\/assets\/i18n\/.*\.json$/;

/** @param {Response | undefined} page */
const filesOf = (page) => page?.headers.get(FILES)?.split(" ") ?? [];

/**
 * @param {Cache} cache
 * @param {string} path
 * @param {Response} page
 * @param {string[]} files
 */
async function putPage(cache, path, page, files) {
  const headers = new Headers(page.headers);
  // The server sends `Vary: *`, which a cache refuses, so that only this code can store a page. See `Pages.java`.
  headers.delete("Vary");
  // The body has been decompressed.
  headers.delete("Content-Encoding");
  headers.delete("Content-Length");
  headers.set(FILES, files.join(" "));
  headers.set(SAVED, String(Date.now()));
  await cache.put(path, new Response(await page.blob(), { headers }));
}

/**
 * Removes the pages that have not been opened for a year, and then the files that no cached page needs.
 * @param {Cache} cache
 */
async function prune(cache) {
  const paths = (await cache.keys()).map(({ url }) => new URL(url).pathname);
  const files = paths.filter((path) => path.startsWith(ASSETS));
  const needed = /** @type {string[]} */ ([]);
  for (const path of paths.filter((each) => !each.startsWith(ASSETS))) {
    const page = await cache.match(path, { ignoreVary: true });
    if (page && !page.headers.has(FILES)) {
      const itsFiles = files.filter((file) => FIRST_RELEASE_FILE.test(file));
      await putPage(cache, path, page, itsFiles);
      needed.push(...itsFiles);
    } else if (Date.now() - Number(page?.headers.get(SAVED)) > UNUSED_MS) {
      await cache.delete(path, { ignoreVary: true });
    } else {
      needed.push(...filesOf(page));
    }
  }
  for (const file of files.filter((each) => !needed.includes(each))) {
    await cache.delete(file, { ignoreVary: true });
  }
}

/**
 * The files go in before the page, so that whenever the connection drops, the cache holds a page with all that it needs.
 * @param {Cache} cache
 * @param {string} path
 * @param {string[]} loaded the files that the page has loaded
 */
export async function savePage(cache, path, loaded) {
  const page = await fetch(path);
  if (page.ok) {
    const languages = filesOf(await cache.match(path)).filter((file) => LANGUAGE_FILE.test(file));
    await cache.addAll(loaded);
    await putPage(cache, path, page, [...new Set([...loaded, ...languages])]);
    await prune(cache);
  }
}

/** Keeps this page's own files, so that it opens with no coverage. Browsers allow that only over HTTPS. */
export async function cacheForOffline() {
  try {
    await navigator.serviceWorker.register("/assets/offline-worker.js", { scope: location.pathname });
    const loaded = performance.getEntriesByType("resource").map(({ name }) => new URL(name).pathname);
    const files = new Set(["/assets/shared/burgee.svg", ...loaded.filter((path) => path.startsWith(ASSETS))]);
    // One tab at a time, or one would remove the files that another has just added.
    await navigator.locks.request(CACHE, async () => savePage(await caches.open(CACHE), location.pathname, [...files]));
  } catch {
    // What is queued still outlives a reload. Only the page itself needs coverage then.
  }
}
