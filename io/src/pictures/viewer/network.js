// The network that the page carries: its points, distances and shortest routes.
/* global Paths, onUnitSphere */
/* exported Network, loadArray, radians */

const radians = Math.PI / 180;

function loadArray(name, Type) {
  const text = atob(document.getElementById(`data-${name}`).textContent);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; ++i) bytes[i] = text.charCodeAt(i);
  return new Type(bytes.buffer);
}

/** A binary heap of [key, vertex], least key first. */
class Queue {
  constructor() {
    this.items = [];
  }

  push(item) {
    const items = this.items;
    let at = items.length;
    while (at > 0 && items[(at - 1) >> 1][0] > item[0]) {
      items[at] = items[(at - 1) >> 1];
      at = (at - 1) >> 1;
    }
    items[at] = item;
  }

  pop() {
    const items = this.items;
    const least = items[0];
    const last = items.pop();
    let at = 0;
    for (let child = 1; child < items.length; child = 2 * at + 1) {
      if (child + 1 < items.length && items[child + 1][0] < items[child][0]) ++child;
      if (items[child][0] >= last[0]) break;
      items[at] = items[child];
      at = child;
    }
    if (items.length > 0) items[at] = last;
    return least;
  }
}

class Network {
  constructor() {
    const facts = document.getElementById("data").dataset;
    this.metric = facts.metric;
    this.dimension = Number(facts.dimension);
    this.radius = Number(facts.radius);
    this.firstNumber = Number(facts.firstNumber);
    this.coordinates = loadArray("coordinates", Float64Array);
    this.numbers = loadArray("numbers", Uint32Array);
    this.ids = loadArray("ids", Uint8Array);
    this.idEnds = loadArray("id-ends", Uint32Array);
    // Each of these holds the two ends of one edge after another.
    this.tree = loadArray("tree", Uint32Array);
    this.others = loadArray("others", Uint32Array);
    this.worstPair = loadArray("worst-pair", Uint32Array);
    this.size = this.coordinates.length / this.dimension;
    this.onGlobe = this.metric === "sphere";
    // The vertices from here on are junctions of lines, and get no dot.
    this.dots = this.size - Number(facts.junctions);
    // Edges are numbered through `others` and then `tree`. Straight ones have neither of these.
    this.routes = new Paths("routes", this.onGlobe);
    this.lengths = loadArray("lengths", Float64Array);
    [this.within, this.avoid, this.along, this.worstRoute] =
      ["within", "avoid", "along", "worst-route"].map((name) => new Paths(name, this.onGlobe));
    this.onMap = this.within.size + this.avoid.size + this.along.size > 0;
    [this.worstLength] = loadArray("worst-length", Float64Array);
    this.positions = this.placeInSpace();
    this.linkNeighbours();
  }

  /** Three numbers a point: its first three coordinates, or its place on the unit sphere. */
  placeInSpace() {
    const positions = new Float64Array(3 * this.size);
    for (let v = 0; v < this.size; ++v) {
      const at = v * this.dimension;
      const point = this.coordinates.subarray(at, at + Math.min(this.dimension, 3));
      positions.set(this.onGlobe ? onUnitSphere(...point) : point, 3 * v);
    }
    return positions;
  }

  /** The neighbours of v are neighbours[starts[v]] up to neighbours[starts[v + 1]]. */
  linkNeighbours() {
    const lists = [this.others, this.tree];
    const starts = new Uint32Array(this.size + 1);
    for (const ends of lists) ends.forEach((v) => ++starts[v]);
    for (let v = 0; v < this.size; ++v) starts[v + 1] += starts[v];
    const neighbours = new Uint32Array(starts[this.size]);
    const edges = new Uint32Array(neighbours.length);
    let count = 0;
    for (const ends of lists) {
      ends.forEach((v, i) => {
        neighbours[--starts[v]] = ends[i ^ 1];
        edges[starts[v]] = count++ >> 1;
      });
    }
    Object.assign(this, { starts, neighbours, edges });
  }

  position(v) {
    return Array.from(this.positions.subarray(3 * v, 3 * v + 3));
  }

  name(v) {
    const number = (this.numbers.length > 0 ? this.numbers[v] : v) + this.firstNumber;
    const id = this.ids.subarray(v > 0 ? this.idEnds[v - 1] : 0, this.idEnds[v]);
    if (id.length > 0) return new TextDecoder().decode(id);
    return `${v < this.dots ? "point" : "junction"} ${number}`;
  }

  distance(u, v) {
    const values = this.onGlobe ? this.positions : this.coordinates;
    const count = this.onGlobe ? 3 : this.dimension;
    let total = 0;
    for (let axis = 0; axis < count; ++axis) {
      const gap = Math.abs(values[u * count + axis] - values[v * count + axis]);
      if (this.metric === "manhattan") total += gap;
      else if (this.metric === "chebyshev") total = Math.max(total, gap);
      else total += gap * gap;
    }
    if (this.onGlobe) return 2 * this.radius * Math.asin(Math.min(Math.sqrt(total) / 2, 1));
    return this.metric === "euclidean" ? Math.sqrt(total) : total;
  }

  /** A shortest {path, edges, length} by A*, or null if there is none. */
  route(from, to) {
    const lengths = new Float64Array(this.size).fill(Infinity);
    const previous = new Uint32Array(this.size);
    const arrival = new Uint32Array(this.size);
    const settled = new Uint8Array(this.size);
    const queue = new Queue();
    lengths[from] = 0;
    queue.push([0, from]);
    while (queue.items.length > 0 && !settled[to]) {
      const v = queue.pop()[1];
      if (settled[v]) continue;
      settled[v] = 1;
      for (let i = this.starts[v]; i < this.starts[v + 1]; ++i) {
        const next = this.neighbours[i];
        const step = this.lengths.length > 0 ? this.lengths[this.edges[i]] : this.distance(v, next);
        const length = lengths[v] + step;
        if (settled[next] || length >= lengths[next]) continue;
        lengths[next] = length;
        previous[next] = v;
        arrival[next] = this.edges[i];
        queue.push([length + this.distance(next, to), next]);
      }
    }
    if (!settled[to]) return null;
    const path = [to];
    while (path[path.length - 1] !== from) path.push(previous[path[path.length - 1]]);
    path.reverse();
    return { path, edges: path.slice(1).map((v) => arrival[v]), length: lengths[to] };
  }
}
