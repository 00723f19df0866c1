/** @import { Position } from "../shared/types.js" */
import { useEffect, useRef } from "preact/hooks";
import { t } from "../i18n/words.js";
import { html } from "../shared/html.js";

/** @typedef {Position & {id: string, name: string}} Buoy */

/**
 * The zoom buttons and the scale, in the reader's language.
 * @param {L.Map} map
 */
function addControls(map) {
  L.control.zoom({ zoomInTitle: t`Zoom in`, zoomOutTitle: t`Zoom out` }).addTo(map);
  const scale = L.control.scale({ imperial: false }).addTo(map).getContainer()?.firstElementChild;
  // Leaflet has no option for the units, so its label is written over.
  map.on("load move", () => {
    const [, length, kilo] = scale?.textContent?.match(/^(\S+) (k?)m$/) ?? [];
    if (scale && length) {
      scale.textContent = kilo ? t`${length} km` : t`${length} m`;
    }
  });
}

/**
 * Marks that can be dragged, on plain water. Nothing is stored until its owner confirms the draft.
 * @param {{marks: Buoy[], route: string[][], draft: (Position & {id: string | null}) | null,
 *   onDraft: (draft: Position & {id: string | null}) => void}} props
 */
export function CourseEditor({ marks, route, draft, onDraft }) {
  const element = useRef(/** @type {HTMLElement | null} */ (null));
  const made = useRef(
    /** @type {{map: L.Map, layer: L.LayerGroup, dragging: boolean, fitted: string} | null} */ (null),
  );
  /**
   * @param {string | null} id
   * @param {L.LatLng} at
   */
  const propose = (id, at) => onDraft({ id, lat: Number(at.lat.toFixed(7)), lon: Number(at.wrap().lng.toFixed(7)) });
  useEffect(() => {
    const map = L.map(/** @type {HTMLElement} */ (element.current), {
      attributionControl: false,
      zoomControl: false,
      zoomSnap: 0,
      maxZoom: 19,
      zoomAnimation: false,
      scrollWheelZoom: false,
      dragging: !L.Browser.mobile,
    });
    addControls(map);
    map.setView([0, 0], 2).on("click", (event) => propose(null, event.latlng));
    made.current = { map, layer: L.layerGroup().addTo(map), dragging: false, fitted: "" };
    return () => map.remove();
  }, []);
  useEffect(() => {
    const chart = made.current;
    if (!chart || chart.dragging) {
      return;
    }
    const meridian = marks[0]?.lon ?? 0;
    /** @param {Position} position */
    const at = ({ lat, lon }) => L.latLng(lat, lon + 360 * Math.round((meridian - lon) / 360));
    const places = new Map(marks.map((mark) => [mark.id, at(draft?.id === mark.id ? draft : mark)]));
    const ends = route.map((ids) => ids.flatMap((id) => places.get(id) ?? [])).filter((found) => found.length > 0);
    chart.layer.clearLayers();
    L.polyline(
      ends.map((pair) => L.latLngBounds(pair).getCenter()),
      { className: "rhumb", interactive: false },
    ).addTo(chart.layer);
    L.polyline(ends, { className: "line", interactive: false }).addTo(chart.layer);
    for (const [index, { id, name }] of marks.entries()) {
      // Leaflet would take a string for markup.
      const label = Object.assign(document.createElement("span"), { textContent: name });
      // Of a pair, the western one has its name on its left.
      const western = route.some(
        (ids) => ids.includes(id) && ids.some((other) => Number(places.get(other)?.lng) > Number(places.get(id)?.lng)),
      );
      const icon = L.divIcon({
        className: `handle ${western ? "western" : ""} ${draft?.id === id ? "drafted" : ""}`,
        html: label,
        iconSize: [44, 44],
      });
      const marker = L.marker(places.get(id) ?? [0, 0], {
        icon,
        draggable: true,
        title: name,
        zIndexOffset: index,
      }).addTo(chart.layer);
      marker.on("dragstart", () => {
        chart.dragging = true;
      });
      marker.on("dragend", () => {
        chart.dragging = false;
        propose(id, marker.getLatLng());
      });
    }
    if (draft?.id === null) {
      L.marker(at(draft), {
        icon: L.divIcon({ className: "handle drafted", iconSize: [44, 44] }),
        interactive: false,
      }).addTo(chart.layer);
    }
    const bounds = L.latLngBounds([...places.values()]);
    const shape = JSON.stringify(marks.map(({ id, lat, lon }) => [id, lat.toFixed(2), lon.toFixed(2)]));
    if (bounds.isValid() && (shape !== chart.fitted || (!draft && !chart.map.getBounds().intersects(bounds)))) {
      chart.fitted = shape;
      chart.map.fitBounds(bounds.extend(bounds.getCenter().toBounds(marks.length > 2 ? 400 : 6000)), {
        padding: [48, 48],
        animate: false,
      });
    }
  }, [JSON.stringify([marks, route, draft])]);
  return html`<div class="map"><div class="chart" role="application" aria-label=${t`Map of the marks, north up`} ref=${element}></div></div>`;
}
