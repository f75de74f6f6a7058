// The network in the order in which it is painted. When neighbours in space are neighbours in
// memory too, the painter stays in the processor's cache.
/* global boxOf */
/* exported Layout */

/** The numbers below `count`, by their keys, which are whole numbers below `keys`. */
function sortedByKey(count, keys, keyOf) {
  const ends = new Uint32Array(keys + 1);
  for (let i = 0; i < count; ++i) ++ends[keyOf(i)];
  for (let key = 0; key < keys; ++key) ends[key + 1] += ends[key];
  const order = new Uint32Array(count);
  for (let i = 0; i < count; ++i) order[--ends[keyOf(i)]] = i;
  return order;
}

/** `positions`, `tree` and `others` are as in Network, with point i there being `points[i]`. */
class Layout {
  constructor({ size, positions, tree, others }) {
    const cells = 64;
    const box = boxOf(positions);
    const cellOf = (v) => box.reduce((cell, [low, high], axis) => cell * cells +
      Math.floor(((cells - 1) * (positions[3 * v + axis] - low)) / (high - low || 1)), 0);
    this.points = sortedByKey(size, cells ** 3, cellOf);
    this.positions = positions.map((_, i) => positions[3 * this.points[(i / 3) | 0] + (i % 3)]);

    const place = new Uint32Array(size);
    this.points.forEach((v, i) => (place[v] = i));
    [this.tree, this.others] = [tree, others].map((ends) => {
      const order = sortedByKey(ends.length / 2, size, (edge) => place[ends[2 * edge]]);
      return ends.map((_, i) => place[ends[2 * order[i >> 1] + (i & 1)]]);
    });
  }
}
