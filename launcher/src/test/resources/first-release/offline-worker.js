/** Lets the tracker's page and the console be reloaded out of coverage. The page fills the cache itself. */

const PATIENCE_MS = 4000;

/** @param {Request} request */
async function freshOrKept(request) {
  const kept = await caches.match(request, { ignoreSearch: true, ignoreVary: true });
  if (!kept) {
    return fetch(request);
  }
  const late = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS, kept));
  const fresh = fetch(request).then(
    (answer) => (answer.ok ? answer : kept),
    () => kept,
  );
  return Promise.race([fresh, late]);
}

addEventListener("fetch", (event) => {
  const asked = /** @type {Event & {request: Request, respondWith: (answer: Promise<unknown>) => void}} */ (event);
  if (asked.request.mode === "navigate" || new URL(asked.request.url).pathname.startsWith("/assets/")) {
    asked.respondWith(freshOrKept(asked.request));
  }
});
