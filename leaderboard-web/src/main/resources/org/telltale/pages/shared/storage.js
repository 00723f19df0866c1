/**
 * Reads or writes the browser's storage, which may be full or forbidden.
 * @param {string} name
 * @param {string | null} [value] null forgets it
 */
export function kept(name, value) {
  try {
    if (value === null) {
      localStorage.removeItem(`telltale.${name}`);
    } else if (value !== undefined) {
      localStorage.setItem(`telltale.${name}`, value);
    }
    return localStorage.getItem(`telltale.${name}`);
  } catch {
    return null;
  }
}

/** Keeps this page's own files, so that it opens with no coverage. Browsers allow that only over HTTPS. */
export async function keepForOffline() {
  try {
    await navigator.serviceWorker.register("/assets/offline-worker.js", { scope: location.pathname });
    const loaded = performance.getEntriesByType("resource").map(({ name }) => new URL(name).pathname);
    const files = new Set([
      location.pathname,
      "/assets/shared/burgee.svg",
      ...loaded.filter((path) => path.startsWith("/assets/")),
    ]);
    await (await caches.open("telltale")).addAll([...files]);
  } catch {
    // What is queued still outlives a reload. Only the page itself needs coverage then.
  }
}
