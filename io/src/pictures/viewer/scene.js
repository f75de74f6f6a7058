// Paints the network as the camera sees it.
/* global Layout, Raster, arcBetween, boxOf, clamp, onUnitSphere, packColour, shortChord */
/* exported Scene */

const colours = {
  paper: packColour(0x0b1220),
  graticule: packColour(0x1c2a45),
  within: packColour(0x1a2842),
  avoid: packColour(0x3d3350),
  along: packColour(0x3c4c6b),
  others: packColour(0x3aa0e0),
  tree: packColour(0xffb84d),
  points: packColour(0xfff6e5),
};

function graticuleLines() {
  const line = (at) => Array.from({ length: 181 }, (_, i) => onUnitSphere(...at(i))).flat();
  const lines = [];
  for (let east = 0; east < 360; east += 15) lines.push(line((i) => [east, i - 90]));
  for (let north = -75; north < 90; north += 15) lines.push(line((i) => [2 * i, north]));
  return lines.map((points) => Float64Array.from(points));
}

class Scene {
  constructor(network, camera) {
    this.network = network;
    this.camera = camera;
    this.layout = new Layout(network);
    this.screen = new Float64Array(network.positions.length);
    this.graticule = network.onGlobe ? graticuleLines() : [];
    this.depth = Math.hypot(...boxOf(network.positions).map(([low, high]) => high - low)) || 1;
    const { tree, others } = network;
    const ends = tree.length > 0 ? tree : others;
    const median = 2 * (ends.length >> 2);
    const spacing = ends.length > 0 ? network.distance(ends[median], ends[median + 1]) : 0;
    this.spacing = spacing / (network.onGlobe ? network.radius : 1);
  }

  /** `density` is the canvas's pixels in one CSS pixel. */
  resize(width, height, density) {
    this.raster = new Raster(width, height);
    this.density = density;
  }

  /** The far side of the globe is hidden, and the far side of a cloud is dim. */
  opacity(nearness) {
    if (this.network.onGlobe) return nearness > 0 ? 1 : 0;
    if (!this.camera.rotates) return 1;
    return clamp(0.7 + (1.6 * nearness) / this.depth, 0.2, 1);
  }

  /** The way from u to v on the screen, three numbers a point. */
  trace(u, v) {
    const [a, b] = [this.network.position(u), this.network.position(v)];
    return this.camera.project(
      Float64Array.from(this.network.onGlobe ? arcBetween(a, b) : [...a, ...b]));
  }

  paintTrace(trace, thickness, colour) {
    for (let i = 3; i < trace.length; i += 3) {
      if (trace[i - 1] < 0 || trace[i + 2] < 0) continue;
      this.raster.line(trace[i - 3], trace[i - 2], trace[i], trace[i + 1], thickness, colour, 1);
    }
  }

  /** The paths from `first` up to `end`, whose places on the screen are known. */
  paintPaths(paths, first, end, stride, thickness, colour) {
    for (let i = first; i < end; i += stride) {
      this.paintTrace(paths.part(i, paths.screen), thickness, colour);
    }
  }

  fillRings(rings, colour) {
    if (rings.size === 0) return;
    const { camera } = this;
    const screen = camera.project(rings.positions, rings.screen);
    // What lies on the far side of the globe is moved to its rim, where it covers nothing.
    const [mx, my] = camera.middle;
    for (let i = 0; this.network.onGlobe && i < screen.length; i += 3) {
      if (screen[i + 2] >= 0) continue;
      const factor = camera.scale / (Math.hypot(screen[i] - mx, screen[i + 1] - my) || 1);
      screen[i] = mx + factor * (screen[i] - mx);
      screen[i + 1] = my + factor * (screen[i + 1] - my);
    }
    this.raster.fill(screen, rings.starts, colour);
  }

  paintMap(stride) {
    const { within, avoid, along } = this.network;
    this.fillRings(within, colours.within);
    this.fillRings(avoid, colours.avoid);
    this.camera.project(along.positions, along.screen);
    this.paintPaths(along, 0, along.size, stride, this.density, colours.along);
  }

  paintRoutes(stride, pen) {
    const { routes, others } = this.network;
    this.camera.project(routes.positions, routes.screen);
    this.paintPaths(routes, 0, others.length / 2, stride, 0.8 * pen, colours.others);
    this.paintPaths(routes, others.length / 2, routes.size, stride, 1.1 * pen, colours.tree);
  }

  paintEdges(ends, stride, thickness, colour) {
    const { screen, raster } = this;
    const { positions, points } = this.layout;
    const { onGlobe } = this.network;
    for (let i = 0; i < ends.length; i += 2 * stride) {
      const a = 3 * ends[i];
      const b = 3 * ends[i + 1];
      const cosine = !onGlobe ? 1 : positions[a] * positions[b] +
        positions[a + 1] * positions[b + 1] + positions[a + 2] * positions[b + 2];
      if (cosine < 1 - 2 * shortChord * shortChord) {
        this.paintTrace(this.trace(points[ends[i]], points[ends[i + 1]]), thickness, colour);
        continue;
      }
      const opacity = this.opacity((screen[a + 2] + screen[b + 2]) / 2);
      if (opacity === 0) continue;
      raster.line(screen[a], screen[a + 1], screen[b], screen[b + 1], thickness, colour, opacity);
    }
  }

  paintPoints(stride, radius) {
    const { screen, raster } = this;
    for (let i = 0; i < screen.length; i += 3 * stride) {
      if (this.layout.points[i / 3] >= this.network.dots) continue;
      const opacity = this.opacity(screen[i + 2]);
      if (opacity > 0) raster.dot(screen[i], screen[i + 1], radius, colours.points, opacity);
    }
  }

  /** Paints every `stride`-th edge and point, and returns the ImageData. */
  paint(stride) {
    const { camera, layout, density } = this;
    camera.project(layout.positions, this.screen);
    this.raster.pixels.fill(colours.paper);
    for (const line of this.graticule) {
      this.paintTrace(camera.project(line), density, colours.graticule);
    }
    this.paintMap(stride);
    // The pen follows the spacing of the points on the screen, so that the mesh stays open.
    const spacing = this.spacing > 0 ? (this.spacing * camera.scale) / density : 25;
    const pen = clamp(0.36 * Math.sqrt(spacing), 0.25, 2);
    if (this.network.routes.size > 0) {
      this.paintRoutes(stride, pen * density);
    } else {
      this.paintEdges(layout.others, stride, 0.8 * pen * density, colours.others);
      this.paintEdges(layout.tree, stride, 1.1 * pen * density, colours.tree);
    }
    // Points must not drown among the many short pieces of lines.
    const dot = Math.max(pen * (1.2 + pen), 10 * this.network.dots < this.network.size ? 5 : 0);
    this.paintPoints(stride, (dot * density) / 2);
    return this.raster.image;
  }

  /** The visible point nearest to the pixel (x, y), or -1 if none is close. */
  pick(x, y) {
    const screen = this.camera.project(this.layout.positions, this.screen);
    let best = -1;
    let least = (20 * this.density) ** 2;
    for (let i = 0; i < screen.length; i += 3) {
      // A point wins against the junction that lies beneath it.
      const handicap = this.layout.points[i / 3] < this.network.dots ? 0 : (6 * this.density) ** 2;
      const squared = (screen[i] - x) ** 2 + (screen[i + 1] - y) ** 2 + handicap;
      if (squared < least && this.opacity(screen[i + 2]) > 0) [best, least] = [i / 3, squared];
    }
    return best < 0 ? best : this.layout.points[best];
  }
}
