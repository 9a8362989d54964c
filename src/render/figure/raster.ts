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
}

/** Ink that adds up in a raster's pixels. */
export class Shade {
  private readonly raster: Raster;
  private readonly ink: Float32Array;

  constructor(raster: Raster) {
    this.raster = raster;
    this.ink = new Float32Array(raster.pixels.length);
  }

  /** Each step along the line shares its ink between the two pixels that it falls between. */
  line(a: Point, b: Point, weight: number): void {
    const { columns, rows, box } = this.raster;
    const { ink } = this;
    const steps = Math.ceil(Math.max(Math.abs(b.x - a.x), Math.abs(b.y - a.y), 1));
    const x = a.x - box.left - 0.5;
    const y = a.y - box.top - 0.5;
    const dx = (b.x - a.x) / steps;
    const dy = (b.y - a.y) / steps;
    const steep = Math.abs(dy) > Math.abs(dx);
    const dose = weight * Math.sqrt(dx * dx + dy * dy);
    const first = Math.max(0, entry(x, dx, columns - 1), entry(y, dy, rows - 1));
    const last = Math.min(steps - 1, -entry(x, -dx, columns - 1), -entry(y, -dy, rows - 1));
    for (let i = Math.ceil(first); i <= last; i++) {
      const px = x + i * dx;
      const py = y + i * dy;
      const at = (py | 0) * columns + (px | 0);
      const share = steep ? px - (px | 0) : py - (py | 0);
      ink[at] += dose * (1 - share);
      ink[at + (steep ? 1 : columns)] += dose * share;
    }
  }

  /** Writes the ink into the raster as the opacity of one color. */
  develop(pixel: number): void {
    const { ink } = this;
    const { pixels } = this.raster;
    for (let i = 0; i < ink.length; i++) {
      if (ink[i] > 0) pixels[i] = (pixel & 0xffffff) | (((255 * ink[i]) / (ink[i] + 0.7)) << 24);
    }
  }
}

/** The least i at which `start + i * step` lies between 0 and `length`. */
function entry(start: number, step: number, length: number): number {
  if (step === 0) return start >= 0 && start < length ? -Infinity : Infinity;
  return ((step > 0 ? 0 : length - 0.01) - start) / step;
}
