import { useEffect, useState } from "preact/hooks";
import { html } from "./html.js";

/** The query holds the whole view, so that every view has its own address. */
export function useQuery() {
  const [search, setSearch] = useState(location.search);
  useEffect(() => {
    const follow = () => setSearch(location.search);
    addEventListener("popstate", follow);
    return () => removeEventListener("popstate", follow);
  }, []);
  return new URLSearchParams(search);
}

/** @param {Record<string, string | null>} changes null takes a parameter out */
export function addressWith(changes) {
  const address = new URL(location.href);
  for (const [name, value] of Object.entries(changes)) {
    if (value === null) {
      address.searchParams.delete(name);
    } else {
      address.searchParams.set(name, value);
    }
  }
  return address.pathname + address.search;
}

/**
 * @param {Record<string, string | null>} changes
 * @param {"pushState" | "replaceState"} [how] whether Back undoes it
 */
export function go(changes, how = "pushState") {
  history[how](null, "", addressWith(changes));
  dispatchEvent(new PopStateEvent("popstate"));
}

/** @param {{to: Record<string, string | null>, current: boolean, children?: unknown}} props */
export function Choice({ to, current, children }) {
  /** @param {MouseEvent} event */
  const follow = (event) => {
    if (!(event.metaKey || event.ctrlKey || event.shiftKey)) {
      event.preventDefault();
      go(to);
    }
  };
  return html`<a href=${addressWith(to)} aria-current=${current ? "true" : null} onClick=${follow}>${children}</a>`;
}

/** @param {string} regattaId */
export function apiOf(regattaId) {
  return `/api/regattas/${encodeURIComponent(regattaId)}`;
}

/** @param {string} regattaId */
export function pageOf(regattaId) {
  return `/regattas/${encodeURIComponent(regattaId)}`;
}
