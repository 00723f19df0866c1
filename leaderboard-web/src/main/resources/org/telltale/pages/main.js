import { render } from "preact";

import { takeTokenFromAddress } from "./shared/committee-token.js";
import { html } from "./shared/html.js";

takeTokenFromAddress();

/** Each page loads only its own code. */
async function view() {
  const [, section, regattaId, page] = location.pathname.split("/");
  if (section === "tracker") {
    return html`<${(await import("./tracker/page.js")).TrackerPage} />`;
  }
  if (!regattaId) {
    return html`<${(await import("./home/page.js")).HomePage} />`;
  }
  const id = decodeURIComponent(regattaId);
  if (page === "trackers") {
    return html`<${(await import("./devices/page.js")).DevicesPage} id=${id} />`;
  }
  if (page) {
    const styles = Object.assign(document.createElement("link"), {
      rel: "stylesheet",
      href: "/assets/console/console.css",
    });
    document.head.append(styles);
    const [{ Console }] = await Promise.all([
      import("./console/page.js"),
      new Promise((loaded) => styles.addEventListener("load", loaded)),
    ]);
    return html`<${Console} id=${id} />`;
  }
  return html`<${(await import("./spectator/page.js")).SpectatorPage} id=${id} />`;
}

render(await view(), /** @type {HTMLElement} */ (document.getElementById("app")));
