// Lines with any number of points: the routes of edges, and the map beneath them.
/* global loadArray, radians */
/* exported Paths, arcBetween, onUnitSphere, shortChord */

/** On the unit sphere, a chord this short looks like its arc. */
const shortChord = 0.02;

function onUnitSphere(east, north) {
  const ring = Math.cos(north * radians);
  const angle = east * radians;
  return [ring * Math.cos(angle), ring * Math.sin(angle), Math.sin(north * radians)];
}

/** Points along the great circle from a to b, three numbers each, both ends included. */
function arcBetween(a, b) {
  const chord = Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);
  const sum = a.map((value, i) => value + b[i]);
  const size = Math.hypot(...sum);
  if (chord <= shortChord || size < 1e-9) return [...a, ...b];
  const middle = sum.map((value) => value / size);
  return arcBetween(a, middle).concat(arcBetween(middle, b).slice(3));
}

/** Path i has three numbers a point, from positions[starts[i]] up to positions[starts[i + 1]]. */
class Paths {
  constructor(name, onGlobe) {
    const given = loadArray(name, Float64Array);
    const place = (at) => onGlobe ? onUnitSphere(given[2 * at], given[2 * at + 1])
      : [given[2 * at], given[2 * at + 1], 0];
    const positions = [];
    this.starts = [0];
    let at = 0;
    for (const end of loadArray(`${name}-ends`, Uint32Array)) {
      for (let last = null; at < end; ++at) {
        const next = place(at);
        positions.push(...(onGlobe && last ? arcBetween(last, next).slice(3) : next));
        last = next;
      }
      this.starts.push(positions.length);
    }
    this.positions = Float64Array.from(positions);
    this.screen = new Float64Array(positions.length);
    this.size = this.starts.length - 1;
  }

  /** Path i of `values`, which are the positions or their places on the screen. */
  part(i, values = this.positions) {
    return values.subarray(this.starts[i], this.starts[i + 1]);
  }
}
