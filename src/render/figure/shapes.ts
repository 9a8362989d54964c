import { type Box, between, distance, type Point } from '../geometry.ts';
import type { Outline } from '../theme.ts';

/** What a path is replayed into. A canvas context is nearly one. */
export interface Pen {
  moveTo(x: number, y: number): void;
  lineTo(x: number, y: number): void;
  closePath(): void;
  circle(x: number, y: number, radius: number): void;
}

const Op = { Move: 0, Line: 1, Close: 2, Circle: 3 } as const;

/** Lines, clockwise polygons and circles in pixels, kept flat because there are many. */
export class Path {
  private readonly data: number[] = [];

  /** How many points and circles it holds. */
  get length(): number {
    return this.data.length / 4;
  }

  moveTo(x: number, y: number): this {
    return this.add(Op.Move, x, y, 0);
  }

  lineTo(x: number, y: number): this {
    return this.add(Op.Line, x, y, 0);
  }

  close(): this {
    return this.add(Op.Close, 0, 0, 0);
  }

  circle({ x, y }: Point, radius: number): this {
    return this.add(Op.Circle, x, y, radius);
  }

  line(a: Point, b: Point): this {
    return this.moveTo(a.x, a.y).lineTo(b.x, b.y);
  }

  /** Stroked, it is a disk that merges with the path's lines. */
  dot({ x, y }: Point): this {
    return this.moveTo(x, y).lineTo(x + 0.01, y);
  }

  polyline(points: readonly Point[]): this {
    for (const [i, { x, y }] of points.entries()) this.add(i ? Op.Line : Op.Move, x, y, 0);
    return this;
  }

  rectangle({ left, top, right, bottom }: Box): this {
    return this.moveTo(left, top)
      .lineTo(right, top)
      .lineTo(right, bottom)
      .lineTo(left, bottom)
      .close();
  }

  outline(corners: Outline, { x, y }: Point, scale: number): this {
    for (let i = 0; i < corners.length; i += 2) {
      this.add(i ? Op.Line : Op.Move, x + corners[i] * scale, y + corners[i + 1] * scale, 0);
    }
    return this.close();
  }

  /** A triangle whose tip is at `tip` and points away from `from`. */
  arrowhead(from: Point, tip: Point, length: number): this {
    const base = between(tip, from, length / (distance(from, tip) || 1));
    const dx = (tip.y - base.y) * 0.5;
    const dy = (base.x - tip.x) * 0.5;
    return this.moveTo(tip.x, tip.y)
      .lineTo(base.x - dx, base.y - dy)
      .lineTo(base.x + dx, base.y + dy)
      .close();
  }

  append(other: Path): this {
    for (const value of other.data) this.data.push(value);
    return this;
  }

  /** `pause` is called between parts, about every `batch` points. */
  replay(pen: Pen, batch = Infinity, pause?: () => void): void {
    const { data } = this;
    for (let i = 0, since = 0; i < data.length; i += 4, since++) {
      const op = data[i];
      if (since >= batch && (op === Op.Move || op === Op.Circle)) {
        pause?.();
        since = 0;
      }
      if (op === Op.Move) pen.moveTo(data[i + 1], data[i + 2]);
      else if (op === Op.Line) pen.lineTo(data[i + 1], data[i + 2]);
      else if (op === Op.Close) pen.closePath();
      else pen.circle(data[i + 1], data[i + 2], data[i + 3]);
    }
  }

  private add(op: number, x: number, y: number, radius: number): this {
    this.data.push(op, x, y, radius);
    return this;
  }
}

/** Strokes have round caps and joins, and lie over the fill. */
export interface PathShape {
  readonly path: Path;
  readonly fill?: string;
  readonly stroke?: string;
  readonly width?: number;
  /** The length of a dash, and of a gap. */
  readonly dash?: number;
  readonly opacity?: number;
}

/** Centered on its point. */
export interface TextShape extends Point {
  readonly text: string;
  readonly size: number;
  readonly color: string;
  /** The color of a rim that keeps it legible over lines. */
  readonly halo?: string;
}

/** Stretched over `box`. Each pixel is red, green, blue and alpha in memory order. */
export interface Bitmap {
  readonly pixels: Uint32Array<ArrayBuffer>;
  readonly columns: number;
  readonly rows: number;
  readonly box: Box;
}

/** A figure is a list of these, from the bottom up. The canvas, SVG and TikZ all draw that list. */
export type Shape = PathShape | TextShape | Bitmap;

export const FONT = "'Inter Variable', Inter, system-ui, Helvetica, Arial, sans-serif";
export const FONT_WEIGHT = 600;

/** An estimate that needs no canvas, and so is the same in every export. */
export function textWidth(text: string, size: number): number {
  let ems = 0;
  for (const letter of text) {
    if (letter >= '\u2e80' || 'mwMW@%'.includes(letter)) ems += 0.95;
    else if (" .,:;'|!()ijlIft".includes(letter)) ems += 0.32;
    else ems += letter === letter.toUpperCase() ? 0.67 : 0.59;
  }
  return ems * size;
}

/** The path of `key`, made on first use. */
export function pathFor<K>(paths: Map<K, Path>, key: K): Path {
  let path = paths.get(key);
  if (!path) {
    path = new Path();
    paths.set(key, path);
  }
  return path;
}

/** A filled capsule with a text on it. */
export function plate(label: TextShape, fill: string, rim: string): Shape[] {
  const half = Math.max(0.01, (textWidth(label.text, label.size) - label.size * 0.75) / 2);
  const path = new Path().moveTo(label.x - half, label.y).lineTo(label.x + half, label.y);
  const width = label.size * 1.45;
  return [{ path, stroke: rim, width: width + 2 }, { path, stroke: fill, width }, label];
}
