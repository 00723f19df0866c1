/** @import { Position, RaceContext } from "../../shared/types.js" */
/** @import { Box } from "./labels.js" */

import { t } from "../../i18n/words.js";
import { reducedMotion } from "../sliding-rows.js";
import { drawCourse } from "./course.js";
import { Fleet } from "./fleet.js";
import { drawGrid, scaleOf } from "./grid.js";
import { Labels } from "./labels.js";
import { Surface } from "./surface.js";
import { Tracks } from "./tracks.js";

/** Boats move a few pixels a second, so more frames would only drain a battery. */
const FRAME_MS = 30;
const NAMED_BEFORE_MARKS = 3;

/**
 * @param {HTMLElement} parent
 * @param {"canvas" | "div"} tag
 * @param {string} className
 */
function layer(parent, tag, className) {
  return parent.appendChild(Object.assign(document.createElement(tag), { className, ariaHidden: "true" }));
}

/** A race on the water. Leaflet moves the view and loads any tiles, and the race is drawn over it on one canvas. */
export class Chart {
  #map;
  #canvas;
  #scale;
  #labels;
  #resizes;
  #intersections;
  #fleet = new Fleet();
  #tracks = new Tracks(() => this.#redraw());
  #tiles = L.layerGroup();
  #tilesKey = "";
  #bounds = L.latLngBounds([]);
  #frame = 0;
  #drawnMs = 0;
  #inSight = true;

  /** @type {RaceContext | null} */
  #context = null;

  /** @type {string[]} */
  #followed = [];

  /** @type {string | undefined} */
  #hovered;

  /** @type {Box[]} */
  #controls = [];

  /** @type {Record<string, string>} */
  #colours = {};

  /**
   * What stays in view until someone moves the map.
   * @type {"course" | "boat" | null}
   */
  #keeping = "course";

  /**
   * @param {HTMLElement} element
   * @param {(boat: string) => void} onChoose
   */
  constructor(element, onChoose) {
    // On a phone, one finger scrolls the page. Two move the map.
    this.#map = L.map(element, {
      attributionControl: false,
      zoomControl: false,
      zoomSnap: 0,
      maxZoom: 19,
      zoomAnimation: false,
      fadeAnimation: !reducedMotion.matches,
      inertia: !reducedMotion.matches,
      dragging: !L.Browser.mobile,
    });
    this.#canvas = /** @type {HTMLCanvasElement} */ (layer(element, "canvas", "surface"));
    this.#labels = new Labels(layer(element, "div", "labels"));
    this.#scale = layer(element, "div", "scale");
    this.#map
      .setView([0, 0], 2)
      .addLayer(this.#tiles)
      .addControl(L.control.zoom({ zoomInTitle: t`Zoom in`, zoomOutTitle: t`Zoom out` }))
      .on("move zoom", () => this.#redraw())
      .on("dragstart", () => this.#release())
      .on("mousemove", ({ containerPoint: { x, y } }) => {
        this.#hovered = this.#fleet.nearest([x, y]);
        element.classList.toggle("pointing", this.#hovered !== undefined);
        this.#redraw();
      })
      .on("click", ({ containerPoint: { x, y } }) => {
        const boat = this.#fleet.nearest([x, y]);
        return boat && onChoose(boat);
      });
    // Zooming leaves a followed boat in the middle.
    for (const gesture of ["wheel", "dblclick", "touchstart", "pointerdown"]) {
      element.addEventListener(gesture, () => this.#keeping === "course" && this.#release(), { passive: true });
    }
    element.addEventListener("keydown", ({ key }) => key !== "Tab" && this.#release());
    this.#resizes = new ResizeObserver(() => this.#map.invalidateSize() && this.#keeping === "course" && this.fit());
    this.#resizes.observe(element);
    this.#intersections = new IntersectionObserver((entries) => {
      this.#inSight = entries.at(-1)?.isIntersecting ?? true;
      this.#redraw();
    });
    this.#intersections.observe(element);
  }

  remove() {
    this.#context = null;
    this.#resizes.disconnect();
    this.#intersections.disconnect();
    this.#map.remove();
  }

  #release() {
    this.#keeping = null;
  }

  fit() {
    this.#keeping = "course";
    if (this.#bounds.isValid()) {
      this.#map.fitBounds(this.#bounds, { padding: [28, 44], animate: false });
    }
  }

  /** Closes in on the followed boat, and goes with her. */
  followBoat() {
    this.#keeping = "boat";
    this.#map.setZoom(Math.max(this.#map.getZoom(), this.#map.getBoundsZoom(this.#bounds) + 1.5), { animate: false });
    this.#redraw();
  }

  /**
   * @param {RaceContext} context
   * @param {string[]} followed the chosen boat, and perhaps her rival
   */
  show(context, followed) {
    this.#context = context;
    this.#followed = followed;
    this.#tracks.follow(context, followed);
    this.#fleet.moveTo(context);
    this.#showTiles(context);
    this.#frameCourse(context);
    const element = this.#map.getContainer();
    const origin = element.getBoundingClientRect();
    this.#controls = [
      ...(element.parentElement?.querySelectorAll(".leaflet-bar, .map-wind, .map-buttons, .scale") ?? []),
    ]
      .map((control) => control.getBoundingClientRect())
      .map(({ left, top, right, bottom }) => ({
        left: left - origin.left,
        top: top - origin.top,
        right: right - origin.left,
        bottom: bottom - origin.top,
      }));
    const style = getComputedStyle(element);
    this.#colours = Object.fromEntries(
      ["ink", "quiet", "card", "water", "accent", "rival"].map((name) => [name, style.getPropertyValue(`--${name}`)]),
    );
    this.#redraw();
  }

  /** @param {RaceContext} context */
  #showTiles({ board: { regatta } }) {
    const key = JSON.stringify(regatta.tiles);
    if (key !== this.#tilesKey) {
      this.#tilesKey = key;
      this.#tiles.clearLayers();
      for (const { url } of regatta.tiles) {
        // OpenStreetMap refuses a request that does not say which site it is for.
        this.#tiles.addLayer(L.tileLayer(url, { maxZoom: 19, maxNativeZoom: 18, referrerPolicy: "origin" }));
      }
    }
  }

  /** @param {RaceContext} context */
  #frameCourse({ race }) {
    const meridian = Object.values(race.marks)[0]?.lon ?? 0;
    /** @param {Position} position */
    const at = ({ lat, lon }) => L.latLng(lat, lon + 360 * Math.round((meridian - lon) / 360));
    const bounds = L.latLngBounds([...Object.values(race.marks), ...race.startLine].map(at));
    if (!bounds.isValid()) {
      return;
    }
    const across = bounds.getNorthEast().distanceTo(bounds.getSouthWest());
    // A boat out on a layline widens the view, and one in the harbour does not.
    const near = bounds.getCenter().toBounds(1.3 * across);
    const outside = Object.values(race.positions)
      .map(at)
      .filter((boat) => near.contains(boat) && !this.#map.getBounds().contains(boat));
    // Marks drift a little all the time, which must not shake the map.
    if (
      !(this.#bounds.isValid() && this.#bounds.contains(bounds) && outside.every((boat) => this.#bounds.contains(boat)))
    ) {
      this.#bounds = outside
        .reduce((wider, boat) => wider.extend(boat), bounds)
        .pad(0.04)
        .extend(bounds.getCenter().toBounds(Math.max(200, across / 2)));
      if (this.#keeping === "course") {
        this.fit();
      }
    }
  }

  #redraw() {
    this.#frame ||= requestAnimationFrame((nowMs) => {
      this.#frame = 0;
      const context = this.#context;
      if (context && this.#inSight) {
        const early = this.#fleet.moving && nowMs - this.#drawnMs < FRAME_MS;
        if (!early) {
          this.#drawnMs = nowMs;
          this.#draw(context);
        }
        if (this.#fleet.moving) {
          this.#redraw();
        }
      }
    });
  }

  /** @param {RaceContext} context */
  #draw(context) {
    const point = this.#keeping === "boat" && this.#fleet.pointOf(this.#followed[0]);
    /** @param {string} name */
    const colour = (name) => this.#colours[name] ?? "";
    let surface = new Surface(this.#canvas, this.#map, colour);
    if (point) {
      const [x, y] = surface.at(point);
      this.#map.panBy([x - surface.width / 2, y - surface.height / 2], { animate: false });
      surface = new Surface(this.#canvas, this.#map, colour);
    }
    drawGrid(surface);
    const marks = drawCourse(surface, context);
    const boats = this.#fleet.draw(surface, context, this.#tracks, this.#followed);
    const first = boats.filter(({ key, kind }) => kind !== "ink" || key === `boat ${this.#hovered}`);
    this.#labels.place(
      surface,
      [...new Set([...first, ...boats.slice(0, NAMED_BEFORE_MARKS), ...marks, ...boats])],
      this.#controls,
      [...boats, ...marks].map(({ pixel }) => pixel),
    );
    const { text, pixels } = scaleOf(surface);
    if (this.#scale.style.width !== `${pixels}px` || this.#scale.textContent !== text) {
      this.#scale.textContent = text;
      this.#scale.style.width = `${pixels}px`;
    }
  }
}
