/** Keeps this page's own files, so that it opens with no coverage. Browsers allow that only over HTTPS. */
export async function keepForOffline() {
  try {
    await navigator.serviceWorker.register("/assets/offline-worker.js", { scope: location.pathname });
    const loaded = performance.getEntriesByType("resource").map(({ name }) => new URL(name).pathname);
    const files = new Set([
      location.pathname,
      "/assets/burgee.svg",
      ...loaded.filter((path) => path.startsWith("/assets/")),
    ]);
    await (await caches.open("telltale")).addAll([...files]);
  } catch {
    // What is queued still outlives a reload. Only the page itself needs coverage then.
  }
}
