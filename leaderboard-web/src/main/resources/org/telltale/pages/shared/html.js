import htm from "htm";
import { h } from "preact";
import { chooseLanguage, LANGUAGES, language, t } from "../i18n/words.js";

/** Values in these templates become text nodes and attributes, never markup. */
export const html = htm.bind(h);

/** @param {{title: string, children?: unknown}} props */
export function Notice({ title, children }) {
  return html`<div class="notice" role="status"><h2>${title}</h2><p>${children}</p></div>`;
}

/** @param {{title: string, children?: unknown}} props */
export function PageHeader({ title, children }) {
  return html`<header class="masthead">
    <a class="home" href="/" aria-label=${t`All regattas`}><img src="/assets/shared/burgee.svg" alt="" width="28" height="28" /></a>
    <h1>${title}</h1>
    ${children}
    <label class="language"><span aria-hidden="true">${language.toUpperCase()}</span>
      <select aria-label=${t`Language`} onChange=${(/** @type {{currentTarget: HTMLSelectElement}} */ event) => chooseLanguage(event.currentTarget.value)}>
        ${Object.entries(LANGUAGES).map(([code, name]) => html`<option value=${code} lang=${code} selected=${code === language}>${name}</option>`)}
      </select>
    </label>
  </header>`;
}

/** @param {{failed?: boolean}} props */
export function Loading({ failed }) {
  return html`<${Notice} title=${failed ? t`No connection. Trying again…` : t`Loading…`} />`;
}

/** @param {{places?: number}} props gained, or lost if below zero */
export function Gain({ places }) {
  if (!places) {
    return null;
  }
  const size = Math.abs(places);
  return html` <span class="gain ${places > 0 ? "up" : ""}" role="img" aria-label=${places > 0 ? t`up ${size}` : t`down ${size}`}>${places > 0 ? "▲" : "▼"}${size}</span>`;
}

const CONNECTION = {
  connecting: t`Connecting`,
  live: t`Connected`,
  stale: t`Out of date`,
  offline: t`Offline`,
  missing: t`Not found`,
};

/** @param {{state: keyof typeof CONNECTION}} props */
export function Connection({ state }) {
  return html`<span class="connection ${state}" role="status">${CONNECTION[state]}</span>`;
}
