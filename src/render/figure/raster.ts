import type { Point } from '../geometry.ts';
import { channels } from '../theme.ts';
import type { Bitmap } from './shapes.ts';
import type { View } from './view.ts';

const packed = new Map<string, number>();

/** A color as a bitmap's pixel. */
export function pixelOf(color: string): number {
  let pixel = packed.get(color);
  if (pixel === undefined) {
    pixel = new Int32Array(Uint8Array.of(...channels(color), 255).buffer)[0];
    packed.set(color, pixel);
  }
  return pixel;
}

/** Halfway between two pixels, channel by channel. */
export function average(a: number, b: number): number {
  return (a & b) + (((a ^ b) >>> 1) & 0x7f7f7f7f);
}

/** Marks too many for paths, set pixel by pixel over the part of the map that is in sight. */
export class Raster implements Bitmap {
  readonly pixels: Uint32Array<ArrayBuffer>;
  readonly columns: number;
  readonly rows: number;
  readonly box: Bitmap['box'];

  /** It takes over the memory of `spent` if that has the right size. */
  constructor({ map, framing }: View, spent?: Bitmap) {
    const left = Math.max(0, Math.floor(map.left) - 4);
    const top = Math.max(0, Math.floor(map.top) - 4);
    this.columns = Math.max(1, Math.ceil(Math.min(framing.width, map.right + 4)) - left);
    this.rows = Math.max(1, Math.ceil(Math.min(framing.height, map.bottom + 4)) - top);
    this.box = { left, top, right: left + this.columns, bottom: top + this.rows };
    const length = this.columns * this.rows;
    this.pixels = spent?.pixels.length === length ? spent.pixels.fill(0) : new Uint32Array(length);
  }

  /** A square `side` pixels wide around a point of the picture. */
  dot(x: number, y: number, side: number, pixel: number): void {
    const { pixels, columns, rows, box } = this;
    const left = Math.floor(x - box.left - side / 2 + 0.5);
    const top = Math.floor(y - box.top - side / 2 + 0.5);
    const right = Math.min(columns, left + side);
    const bottom = Math.min(rows, top + side);
    for (let row = Math.max(0, top); row < bottom; row++) {
      for (let column = Math.max(0, left); column < right; column++) {
        pixels[row * columns + column] = pixel;
      }
    }
  }

  /** A line one pixel wide. Gives how many pixels that took. */
  line(a: Point, b: Point, pixel: number): number {
    const { pixels, columns, rows, box } = this;
    const steps = Math.ceil(Math.max(Math.abs(b.x - a.x), Math.abs(b.y - a.y), 1));
    const x = a.x - box.left;
    const y = a.y - box.top;
    const dx = (b.x - a.x) / steps;
    const dy = (b.y - a.y) / steps;
    const first = Math.max(0, entry(x, dx, columns), entry(y, dy, rows));
    const last = Math.min(steps, -entry(x, -dx, columns), -entry(y, -dy, rows));
    for (let i = Math.ceil(first); i <= last; i++) {
      pixels[((y + i * dy) | 0) * columns + ((x + i * dx) | 0)] = pixel;
    }
    return Math.max(1, last - first);
  }
}

/** The least i at which `start + i * step` lies between 0 and `length`. */
function entry(start: number, step: number, length: number): number {
  if (step === 0) return start >= 0 && start < length ? -Infinity : Infinity;
  return ((step > 0 ? 0 : length - 0.01) - start) / step;
}
