const KEY = "telltale.token";

/** A token for one regatta is kept apart, so that it does not push out the operator's. */
const ownKey = () => `${KEY}.${location.pathname.split("/")[2] ?? ""}`;

/** Keeps the token of a committee link, and takes it out of the address so that it is not shared by accident. */
export function takeTokenFromAddress() {
  const take = () => {
    const fragment = new URLSearchParams(location.hash.slice(1));
    const token = fragment.get("token");
    if (token) {
      for (const key of Object.keys(localStorage).filter((name) => !fragment.has("only") && name.startsWith(KEY))) {
        localStorage.removeItem(key);
      }
      localStorage.setItem(fragment.has("only") ? ownKey() : KEY, token);
      history.replaceState(null, "", location.pathname + location.search);
    }
    return token;
  };
  take();
  addEventListener("hashchange", () => take() && location.reload());
}

export function token() {
  try {
    return localStorage.getItem(ownKey()) ?? localStorage.getItem(KEY);
  } catch {
    // The browser forbids storage, which a spectator does not need.
    return null;
  }
}

/** The operator's token, where this browser also holds an officer's for the regatta, which is tried first. */
export const spareToken = () => (token() !== null && localStorage.getItem(ownKey()) ? localStorage.getItem(KEY) : null);

export const forgetOfficersToken = () => localStorage.removeItem(ownKey());

export const hasToken = () => token() !== null;

/** A WebSocket can carry no header, and an address ends up in logs, so the token is offered as a protocol. */
export function socketProtocols() {
  const bytes = Array.from(new TextEncoder().encode(token() ?? ""), (byte) => byte.toString(16).padStart(2, "0"));
  return ["telltale", `token.${bytes.join("")}`];
}
