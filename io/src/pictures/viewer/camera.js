// Where the network is seen from. Lengths on the screen are in the canvas's own pixels.
/* exported Camera, boxOf, clamp */

function clamp(value, low, high) {
  return Math.min(Math.max(value, low), high);
}

class Camera {
  constructor(network) {
    this.network = network;
    this.rotates = network.dimension >= 3;
    this.centre = [0, 0, 0];
    /** The pixels in one unit of length. */
    this.scale = 1;
    this.widestScale = 1;
    /** About the third axis, and away from looking straight down it. */
    this.yaw = 0;
    this.tilt = 0;
    this.width = 1;
    this.height = 1;
    /** The pixels at the top that the page's heading covers. The view is centred below them. */
    this.top = 0;
  }

  get middle() {
    return [this.width / 2, (this.top + this.height) / 2];
  }

  /** The directions in space of the screen's right, its top, and the viewer. */
  axes() {
    const [cy, sy] = [Math.cos(this.yaw), Math.sin(this.yaw)];
    const [ct, st] = [Math.cos(this.tilt), Math.sin(this.tilt)];
    return [[cy, sy, 0], [-sy * ct, cy * ct, st], [sy * st, -cy * st, ct]];
  }

  /** Fills `screen` with x, y and nearness for each three numbers of `positions`. */
  project(positions, screen = new Float64Array(positions.length)) {
    const [[rx, ry], [ux, uy, uz], [nx, ny, nz]] = this.axes();
    const [cx, cy, cz] = this.centre;
    const { scale, middle: [mx, my] } = this;
    for (let i = 0; i < positions.length; i += 3) {
      const x = positions[i] - cx;
      const y = positions[i + 1] - cy;
      const z = positions[i + 2] - cz;
      screen[i] = mx + scale * (rx * x + ry * y);
      screen[i + 1] = my - scale * (ux * x + uy * y + uz * z);
      screen[i + 2] = nx * x + ny * y + nz * z;
    }
    return screen;
  }

  /** Shows these points in the given fraction of the screen. */
  frame(positions, fraction) {
    if (positions.length === 0) return;
    if (this.network.onGlobe) this.face(positions);
    else this.centre = boxOf(positions).map(([low, high]) => (low + high) / 2);
    // A scale that is near the answer keeps the measurement clear of rounding.
    const extent = Math.max(...boxOf(positions).map(([low, high]) => high - low));
    if (extent === 0) return;
    this.scale = this.width / extent;
    const [across, down] = boxOf(this.project(positions));
    if (this.network.onGlobe) {
      const [mx, my] = this.middle;
      this.pan(mx - (across[0] + across[1]) / 2, my - (down[0] + down[1]) / 2);
    }
    const fill = Math.max((across[1] - across[0]) / this.width,
      (down[1] - down[0]) / (this.height - this.top));
    this.scale *= fraction / Math.max(fill, 0.5);
  }

  /** Turns the globe so that the middle of these points faces the viewer, north up. */
  face(positions) {
    const sum = [0, 0, 0];
    positions.forEach((value, i) => (sum[i % 3] += value));
    this.yaw = Math.atan2(sum[1], sum[0]) + Math.PI / 2;
    this.tilt = Math.atan2(Math.hypot(sum[0], sum[1]), sum[2]);
  }

  reset() {
    this.yaw = this.tilt = 0;
    this.scale = Math.min(this.width, this.height) / 2.4;
    const { positions, routes } = this.network;
    const shown = new Float64Array(positions.length + routes.positions.length);
    shown.set(positions);
    shown.set(routes.positions, positions.length);
    this.frame(shown, 0.9);
    this.widestScale = Math.min(this.scale, this.network.onGlobe ? this.height : Infinity) / 8;
  }

  /** Moves what is shown by so many pixels. The globe turns instead. */
  pan(dx, dy) {
    if (this.network.onGlobe) {
      this.yaw -= dx / this.scale / Math.max(Math.sin(this.tilt), 0.2);
      this.tilt = clamp(this.tilt - dy / this.scale, 0, Math.PI);
      return;
    }
    const [right, up] = this.axes();
    this.centre = this.centre.map((value, i) => value + (dy * up[i] - dx * right[i]) / this.scale);
  }

  rotate(dx, dy) {
    const speed = 4 / Math.min(this.width, this.height);
    this.yaw -= speed * dx;
    this.tilt -= speed * dy;
  }

  /** Keeps the pixel (x, y) in place. */
  zoom(factor, x = this.middle[0], y = this.middle[1]) {
    const before = this.scale;
    this.scale = clamp(before * factor, this.widestScale, 1e12 * this.widestScale);
    const shift = 1 - this.scale / before;
    this.pan(shift * (x - this.middle[0]), shift * (y - this.middle[1]));
  }
}

/** The [low, high] on each of the three axes. */
function boxOf(triples) {
  return [0, 1, 2].map((axis) => {
    let [low, high] = [Infinity, -Infinity];
    for (let i = axis; i < triples.length; i += 3) {
      low = Math.min(low, triples[i]);
      high = Math.max(high, triples[i]);
    }
    return [low, high];
  });
}
