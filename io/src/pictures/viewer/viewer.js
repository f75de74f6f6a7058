// The page: its two canvases, the chosen route, and the pointer and keys that steer them.
/* global Camera, Network, Scene, clamp */
/* exported viewer */

const element = (id) => document.getElementById(id);

/** In milliseconds. While the view moves, a slower picture is thinned to fit. */
const frameBudget = 25;
/** More pixels than this cost more than they show. */
const mostPixels = 4e6;

class Viewer {
  constructor() {
    this.network = new Network();
    this.camera = new Camera(this.network);
    this.scene = new Scene(this.network, this.camera);
    this.hovered = -1;
    this.paintTime = 0;
    this.resize();
    this.camera.reset();
    this.choose([]);
    this.paint(1);
  }

  resize() {
    const [width, height] = [Math.max(window.innerWidth, 1), Math.max(window.innerHeight, 1)];
    const density = Math.min(window.devicePixelRatio, Math.sqrt(mostPixels / (width * height)));
    const size = { width: Math.ceil(width * density), height: Math.ceil(height * density) };
    for (const target of [element("network"), element("overlay"), this.camera]) {
      Object.assign(target, size);
    }
    const heading = document.querySelector("header").getBoundingClientRect();
    this.camera.top = Math.min(heading.bottom, height / 3) * density;
    this.scene.resize(size.width, size.height, density);
  }

  paint(stride) {
    const start = performance.now();
    element("network").getContext("2d").putImageData(this.scene.paint(stride), 0, 0);
    if (stride === 1) this.paintTime = performance.now() - start;
    this.paintOverlay();
  }

  movingStride() {
    return clamp(Math.round(this.paintTime / frameBudget), 1, 64);
  }

  /** Paints at the next frame, and again in full once the view has come to rest. */
  moved() {
    clearTimeout(this.rest);
    if (this.pending) return;
    this.pending = requestAnimationFrame(() => {
      this.pending = 0;
      const stride = this.movingStride();
      this.paint(stride);
      if (stride > 1) this.rest = setTimeout(() => this.paint(1), 200);
    });
  }

  /** Takes up to two points, and describes the route between two. */
  choose(points) {
    const { network } = this;
    this.chosen = points;
    this.route = points.length === 2 ? network.route(...points) : null;
    const [from, to] = points.map((v) => network.name(v));
    let headline = "Click two points to see their route";
    let detail = this.camera.rotates ? "Drag to rotate, shift-drag to pan, scroll to zoom"
      : "Drag to pan, scroll to zoom";
    if (points.length === 1) headline = `From ${from}: click a second point`;
    if (points.length === 2) headline = `${from} and ${to} are not connected`;
    if (this.route) {
      const { path, length } = this.route;
      const direct = this.knowsDirectRoute() ? network.worstLength : network.distance(...points);
      const ratio = (length === 0 ? 1 : length / direct).toFixed(4);
      // On a map the stretch is over the shortest allowed route, which the page cannot find.
      const isStretch = !network.onMap || this.knowsDirectRoute();
      headline = `${from} to ${to}: ` +
        (isStretch ? `stretch ${ratio}` : `${ratio} times the straight line`);
      detail = `${this.lengthText(length)} along ${path.length - 1} ` +
        `${path.length === 2 ? "edge" : "edges"}, ${this.lengthText(direct)} direct`;
    }
    element("route").textContent = headline;
    element("detail").textContent = detail;
    this.paintOverlay();
  }

  knowsDirectRoute() {
    const { worstRoute, worstPair } = this.network;
    return worstRoute.size > 0 && worstPair.every((v) => this.chosen.includes(v));
  }

  lengthText(length) {
    const digits = (value) => value.toLocaleString("en", { maximumSignificantDigits: 5 });
    if (!this.network.onGlobe) return digits(length);
    return length < 1000 ? `${digits(length)} m` : `${digits(length / 1000)} km`;
  }

  click(x, y) {
    const point = this.scene.pick(x, y);
    if (point < 0) this.choose([]);
    else if (this.chosen.length !== 1) this.choose([point]);
    else if (point !== this.chosen[0]) this.choose([this.chosen[0], point]);
  }

  hover(x, y) {
    this.hovered = this.scene.pick(x, y);
    element("overlay").style.cursor = this.hovered < 0 ? "grab" : "pointer";
    this.paintOverlay();
  }

  showWorstDetour() {
    this.choose(Array.from(this.network.worstPair));
    const points = this.route ? this.route.path : this.chosen;
    const positions = points.map((v) => this.network.position(v)).concat(this.bentWays());
    this.camera.frame(Float64Array.from(positions.flatMap((part) => [...part])), 0.4);
    this.moved();
  }

  /** The positions of each edge on the chosen route; none where edges are straight. */
  bentWays() {
    const { routes } = this.network;
    return this.route && routes.size > 0 ? this.route.edges.map((edge) => routes.part(edge)) : [];
  }

  /** On the screen: `ways` if there are any, and else straight steps through the points. */
  traces(ways, points) {
    if (ways.length > 0) return ways.map((way) => this.camera.project(way));
    return points.slice(1).map((v, i) => this.scene.trace(points[i], v));
  }

  paintOverlay() {
    const pen = element("overlay").getContext("2d");
    pen.clearRect(0, 0, this.camera.width, this.camera.height);
    pen.lineCap = pen.lineJoin = "round";
    if (this.route) {
      this.strokeTraces(pen, this.traces(this.bentWays(), this.route.path), "#ff4f87", 3.5, []);
    }
    if (this.chosen.length === 2) {
      const direct = this.knowsDirectRoute() ? [this.network.worstRoute.part(0)] : [];
      this.strokeTraces(pen, this.traces(direct, this.chosen), "#ff9dbd", 1.5, [5, 6]);
    }
    for (const v of new Set([...this.chosen, this.hovered])) if (v >= 0) this.markPoint(pen, v);
  }

  strokeTraces(pen, traces, colour, thickness, dashes) {
    const { scene } = this;
    pen.beginPath();
    for (const trace of traces) {
      for (let i = 3; i < trace.length; i += 3) {
        if (scene.opacity(trace[i - 1]) === 0 || scene.opacity(trace[i + 2]) === 0) continue;
        pen.moveTo(trace[i - 3], trace[i - 2]);
        pen.lineTo(trace[i], trace[i + 1]);
      }
    }
    pen.strokeStyle = colour;
    pen.lineWidth = thickness * scene.density;
    pen.setLineDash(dashes.map((length) => length * scene.density));
    pen.stroke();
    pen.setLineDash([]);
  }

  markPoint(pen, v) {
    const { density } = this.scene;
    const [x, y, nearness] = this.camera.project(Float64Array.from(this.network.position(v)));
    if (this.scene.opacity(nearness) === 0) return;
    pen.font = `600 ${13 * density}px system-ui, sans-serif`;
    pen.textAlign = "center";
    pen.fillStyle = "#f2f6ff";
    pen.strokeStyle = "#0b1220";
    pen.lineWidth = 4 * density;
    pen.beginPath();
    pen.arc(x, y, 5 * density, 0, 2 * Math.PI);
    pen.stroke();
    pen.fill();
    pen.strokeText(this.network.name(v), x, y - 12 * density);
    pen.fillText(this.network.name(v), x, y - 12 * density);
  }
}

/** One pointer drags or clicks, two pinch, and the wheel zooms. */
function followPointers(viewer, canvas) {
  const { camera, scene } = viewer;
  const pointers = new Map();
  let travel = 0;
  const pixel = (event) => [event.clientX * scene.density, event.clientY * scene.density];
  canvas.addEventListener("pointerdown", (event) => {
    if (event.isTrusted) canvas.setPointerCapture(event.pointerId);
    travel = pointers.size === 0 ? 0 : Infinity;
    pointers.set(event.pointerId, pixel(event));
  });
  canvas.addEventListener("pointermove", (event) => {
    const [x, y] = pixel(event);
    if (!pointers.has(event.pointerId)) {
      viewer.hover(x, y);
      return;
    }
    const [x0, y0] = pointers.get(event.pointerId);
    pointers.set(event.pointerId, [x, y]);
    travel += Math.hypot(x - x0, y - y0);
    const other = [...pointers].find(([id]) => id !== event.pointerId);
    if (other) {
      const [px, py] = other[1];
      camera.pan((x - x0) / 2, (y - y0) / 2);
      const factor = (Math.hypot(x - px, y - py) + 1) / (Math.hypot(x0 - px, y0 - py) + 1);
      camera.zoom(factor, (x + px) / 2, (y + py) / 2);
    } else if (camera.rotates && !event.shiftKey && event.buttons === 1) {
      camera.rotate(x - x0, y - y0);
    } else {
      camera.pan(x - x0, y - y0);
    }
    viewer.moved();
  });
  canvas.addEventListener("pointerup", (event) => {
    const wasDown = pointers.delete(event.pointerId);
    if (wasDown && event.button === 0 && travel < 5 * scene.density) viewer.click(...pixel(event));
  });
  canvas.addEventListener("pointercancel", (event) => pointers.delete(event.pointerId));
  canvas.addEventListener("contextmenu", (event) => event.preventDefault());
  canvas.addEventListener("wheel", (event) => {
    event.preventDefault();
    const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 33;
    camera.zoom(Math.exp(-clamp(event.deltaY * pixels, -300, 300) / 400), ...pixel(event));
    viewer.moved();
  }, { passive: false });
}

function followControls(viewer) {
  const { camera } = viewer;
  const step = 60;
  const keys = {
    "+": () => camera.zoom(1.5),
    "=": () => camera.zoom(1.5),
    "-": () => camera.zoom(1 / 1.5),
    "0": () => camera.reset(),
    ArrowLeft: () => camera.pan(step, 0),
    ArrowRight: () => camera.pan(-step, 0),
    ArrowUp: () => camera.pan(0, step),
    ArrowDown: () => camera.pan(0, -step),
    Escape: () => viewer.choose([]),
  };
  const press = (key) => {
    keys[key]();
    viewer.moved();
  };
  window.addEventListener("keydown", (event) => {
    if (event.key in keys && !event.ctrlKey && !event.metaKey) press(event.key);
  });
  window.addEventListener("resize", () => {
    viewer.resize();
    viewer.paint(1);
  });
  element("zoom-in").onclick = () => press("+");
  element("zoom-out").onclick = () => press("-");
  element("reset").onclick = () => press("0");
  element("worst").onclick = () => viewer.showWorstDetour();
  element("worst").hidden = viewer.network.worstPair.length === 0;
}

const viewer = new Viewer();
followPointers(viewer, element("overlay"));
followControls(viewer);
