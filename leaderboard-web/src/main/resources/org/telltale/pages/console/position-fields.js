/** @import { Typed } from "./form.js" */
/** @import { Position } from "../shared/types.js" */
import { useState } from "preact/hooks";
import { t } from "../i18n/words.js";
import { html } from "../shared/html.js";
import { Field, Mistake } from "./form.js";

/**
 * Degrees, or degrees and minutes as a plotter shows them. NaN for anything else.
 * @param {string} text such as 60.085, 60 05.1 N, 8°28,5'W, 60 05,1 с. ш. or 30 31,4 сх. д.
 */
export function parseDegrees(text) {
  const latin = text.replace(/(пн|пд|сх|зх|[сювз])\.?\s*(?:[шд]\.?)?/gi, (_, side) =>
    /пд|зх|ю|з/i.test(side) ? "S" : "N",
  );
  const sign = /^\s*[-−]|[SW]/i.test(latin) ? -1 : 1;
  const parts = latin
    .replaceAll(",", ".")
    .split(/[-−+\s°'′"″NSEW]+/i)
    .filter(Boolean)
    .map(Number);
  const sound =
    parts.length > 0 &&
    parts.length <= 3 &&
    parts.slice(1).every((part) => part < 60) &&
    parts.slice(0, -1).every(Number.isInteger);
  return sound ? sign * parts.reduce((sum, part, index) => sum + part / 60 ** index, 0) : Number.NaN;
}

/**
 * @param {Typed} typed
 * @returns {Position}
 */
export function typedPosition(typed) {
  const [lat = 0, lon = 0] = /** @type {const} */ ([
    ["lat", 90],
    ["lon", 180],
  ]).map(([name, most]) => {
    const degrees = parseDegrees(typed.text(name));
    if (!(Math.abs(degrees) <= most)) {
      throw new Mistake(name, name === "lat" ? t`write it as 60.085 or 60 05.1 N` : t`write it as 24.96 or 24 57.6 E`);
    }
    return Number(degrees.toFixed(7));
  });
  return { lat, lon };
}

/** @param {{labels?: [lat: string, lon: string], position?: Position}} props */
export function PositionFields({ labels = [t`Latitude`, t`Longitude`], position }) {
  const [problem, setProblem] = useState("");
  /** @param {{currentTarget: HTMLButtonElement}} event */
  const locate = ({ currentTarget: { form } }) =>
    navigator.geolocation.getCurrentPosition(
      ({ coords }) => {
        for (const [name, degrees] of Object.entries({ lat: coords.latitude, lon: coords.longitude })) {
          /** @type {HTMLInputElement} */ (form?.elements.namedItem(name)).value = degrees.toFixed(6);
        }
        setProblem("");
      },
      () => setProblem(t`The browser withholds this tablet's position.`),
      { enableHighAccuracy: true, timeout: 15_000 },
    );
  return html`<${Field} name="lat" label=${labels[0]} value=${position?.lat} placeholder=${t`60 05.1 N`} />
    <${Field} name="lon" label=${labels[1]} value=${position?.lon} placeholder=${t`24 57.6 E`} />
    <button type="button" onClick=${locate}>${t`Here`}</button>
    ${problem && html`<p class="problem">${problem}</p>`}`;
}
