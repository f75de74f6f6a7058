// Smooth lines and dots, drawn straight into pixels. For a hundred thousand short lines this is
// faster than a canvas path, and it needs no graphics card.
/* exported Raster, packColour */

/** From 0xRRGGBB to the byte order of ImageData. */
function packColour(rgb) {
  return 0xff000000 | ((rgb & 0xff) << 16) | (rgb & 0xff00) | (rgb >> 16);
}

/** `weight` runs from 0 to 256. Red and blue are mixed in one multiplication. */
function mix(under, over, weight) {
  const rest = 256 - weight;
  const outer = (Math.imul(under & 0xff00ff, rest) + Math.imul(over & 0xff00ff, weight)) >>> 8;
  const green = ((under & 0xff00) * rest + (over & 0xff00) * weight) >>> 8;
  return 0xff000000 | (outer & 0xff00ff) | (green & 0xff00);
}

class Raster {
  constructor(width, height) {
    this.width = width;
    this.height = height;
    this.image = new ImageData(width, height);
    this.pixels = new Int32Array(this.image.data.buffer);
  }

  /** Walks the longer axis; at each step the pen covers a short run of the other. */
  line(x0, y0, x1, y1, thickness, colour, opacity) {
    const steep = Math.abs(y1 - y0) > Math.abs(x1 - x0);
    const pixels = this.pixels;
    const along0 = steep ? y0 : x0;
    const along1 = steep ? y1 : x1;
    const start = Math.max(Math.min(along0, along1), 0);
    const end = Math.min(Math.max(along0, along1), steep ? this.height : this.width);
    if (!(start < end)) return;
    const limit = steep ? this.width : this.height;
    const stride = steep ? this.width : 1;
    const sideways = steep ? 1 : this.width;
    const slope = (steep ? x1 - x0 : y1 - y0) / (along1 - along0);
    const half = (thickness / 2) * Math.sqrt(1 + slope * slope);
    for (let step = start | 0; step < end; ++step) {
      const ink = 256 * opacity * (Math.min(step + 1, end) - Math.max(step, start));
      const middle = (steep ? x0 : y0) + slope * (step + 0.5 - along0);
      const low = Math.max(middle - half, 0);
      const high = Math.min(middle + half, limit);
      if (!(low < high)) continue;
      for (let side = low | 0; side < high; ++side) {
        const cover = Math.min(side + 1, high) - Math.max(side, low);
        const at = step * stride + side * sideways;
        pixels[at] = mix(pixels[at], colour, (ink * cover) | 0);
      }
    }
  }

  /**
   * Fills what closed rings wind around. Ring i has three numbers a point, from screen[starts[i]].
   * Each side marks where it changes the winding number of a row, and a sweep adds the marks up.
   */
  fill(screen, starts, colour) {
    const { pixels, width, height } = this;
    if (!this.changes) this.changes = new Int16Array(width * height);
    const changes = this.changes.fill(0);
    for (let ring = 1; ring < starts.length; ++ring) {
      for (let i = starts[ring - 1] + 3; i < starts[ring]; i += 3) {
        const [x0, y0, x1, y1] = [screen[i - 3], screen[i - 2], screen[i], screen[i + 1]];
        const end = Math.min(Math.ceil(Math.max(y0, y1) - 0.5), height);
        for (let row = Math.max(Math.ceil(Math.min(y0, y1) - 0.5), 0); row < end; ++row) {
          const column = Math.round(x0 + ((x1 - x0) * (row + 0.5 - y0)) / (y1 - y0));
          if (column < width) changes[row * width + Math.max(column, 0)] += y1 > y0 ? 1 : -1;
        }
      }
    }
    for (let row = 0; row < height; ++row) {
      for (let at = row * width, winding = 0; at < (row + 1) * width; ++at) {
        winding += changes[at];
        if (winding !== 0) pixels[at] = colour;
      }
    }
  }

  dot(x, y, radius, colour, opacity) {
    const { pixels, width, height } = this;
    const reach = radius + 0.5;
    if (!(x > -reach && y > -reach && x < width + reach && y < height + reach)) return;
    const ink = 256 * opacity * Math.min(2 * radius, 1);
    const right = Math.min(x + radius, width);
    const bottom = Math.min(y + radius, height);
    for (let row = Math.max(y - radius, 0) | 0; row < bottom; ++row) {
      for (let column = Math.max(x - radius, 0) | 0; column < right; ++column) {
        const dx = column + 0.5 - x;
        const dy = row + 0.5 - y;
        const cover = Math.min(reach - Math.sqrt(dx * dx + dy * dy), 1);
        const at = row * width + column;
        if (cover > 0) pixels[at] = mix(pixels[at], colour, (ink * cover) | 0);
      }
    }
  }
}
