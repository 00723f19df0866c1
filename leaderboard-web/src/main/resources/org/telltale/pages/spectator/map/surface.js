/** @import { Point } from "./tracks.js" */
import { pointOf } from "./tracks.js";

/** @typedef {[x: number, y: number]} Pixel */

/** The canvas over the map for one frame, and where a place lies on it. */
export class Surface {
  /**
   * @param {HTMLCanvasElement} canvas
   * @param {L.Map} map
   * @param {(name: string) => string} colour by the name of its property in the theme
   */
  constructor(canvas, map, colour) {
    const { x: width, y: height } = map.getSize();
    const density = Math.min(2, devicePixelRatio);
    if (canvas.width !== Math.round(width * density) || canvas.height !== Math.round(height * density)) {
      canvas.width = Math.round(width * density);
      canvas.height = Math.round(height * density);
    }
    this.graphics = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
    this.graphics.setTransform(density, 0, 0, density, 0, 0);
    this.graphics.clearRect(0, 0, width, height);
    this.graphics.lineJoin = "round";
    this.width = width;
    this.height = height;
    this.colour = colour;
    this.bounds = map.getBounds();
    this.middle = map.containerPointToLatLng([width / 2, height / 2]);
    this.centre = pointOf({ lat: this.middle.lat, lon: this.middle.lng });
    this.pixelsPerDegree = (256 * 2 ** map.getZoom()) / 360;
  }

  /**
   * Longitudes go the short way from the middle of the map, so that a course across the date line stays in one piece.
   * @param {Point} point
   * @returns {Pixel}
   */
  at({ lon, north }) {
    const east = lon - this.centre.lon;
    return [
      this.width / 2 + (east - 360 * Math.round(east / 360)) * this.pixelsPerDegree,
      this.height / 2 - (north - this.centre.north) * this.pixelsPerDegree,
    ];
  }

  /** @param {Pixel} pixel */
  shows([x, y]) {
    return x >= 0 && y >= 0 && x <= this.width && y <= this.height;
  }

  /**
   * @param {Pixel[][]} lines
   * @param {{colour: string, width?: number, opacity?: number, dash?: number[]}} style
   */
  stroke(lines, { colour, width = 1, opacity = 1, dash = [] }) {
    const { graphics } = this;
    Object.assign(graphics, { strokeStyle: this.colour(colour), lineWidth: width, globalAlpha: opacity });
    graphics.setLineDash(dash);
    // One path for each, as a canvas is slow to stroke a single one that crosses itself often.
    for (const line of lines) {
      graphics.beginPath();
      for (const [x, y] of line) {
        graphics.lineTo(x, y);
      }
      graphics.stroke();
    }
    graphics.setLineDash([]);
    graphics.globalAlpha = 1;
  }

  /**
   * A filled shape with an edge.
   * @param {Path2D} path about its own middle, heading up
   * @param {Pixel} pixel
   * @param {{fill: string, edge: string, width?: number, size?: number, turnDeg?: number}} style
   */
  drawShape(path, [x, y], { fill, edge, width = 1, size = 1, turnDeg = 0 }) {
    const { graphics } = this;
    graphics.save();
    graphics.translate(x, y);
    graphics.rotate((turnDeg * Math.PI) / 180);
    graphics.scale(size, size);
    Object.assign(graphics, { fillStyle: this.colour(fill), strokeStyle: this.colour(edge), lineWidth: width });
    graphics.fill(path);
    graphics.stroke(path);
    graphics.restore();
  }
}
