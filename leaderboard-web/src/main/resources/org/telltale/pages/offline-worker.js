/** Lets the tracker's page and the console be reloaded out of coverage. The page fills the cache itself. */

const TIMEOUT_MS = 4000;

/** @param {Request} request */
async function fromNetworkOrCache(request) {
  const cached = await caches.match(request, { ignoreSearch: true, ignoreVary: true });
  if (!cached) {
    return fetch(request);
  }
  const late = new Promise((resolve) => setTimeout(resolve, TIMEOUT_MS, cached));
  const fresh = fetch(request).then(
    (answer) => (answer.ok ? answer : cached),
    () => cached,
  );
  return Promise.race([fresh, late]);
}

addEventListener("fetch", (event) => {
  const fetchEvent = /** @type {Event & {request: Request, respondWith: (answer: Promise<unknown>) => void}} */ (event);
  if (fetchEvent.request.mode === "navigate" || new URL(fetchEvent.request.url).pathname.startsWith("/assets/")) {
    fetchEvent.respondWith(fromNetworkOrCache(fetchEvent.request));
  }
});
