import { type Box, clamp, type Point, type Size } from './geometry.ts';
import type { Layout } from './layout.ts';

/** The world point in the middle of the picture, and how many CSS pixels a world unit takes. */
export interface Camera extends Point {
  readonly scale: number;
  /** True until the user moves: the camera then keeps the whole map in view as sizes change. */
  readonly fitted?: boolean;
}

/** Pixels that fitting leaves free at each side, besides its own margin. */
export type Insets = Partial<Box>;

/** Fitting never draws a cell larger than this. */
const LARGEST_FITTED_UNIT = 132;
const LARGEST_UNIT = 320;

export function toScreen(camera: Camera, size: Size, world: Point): Point {
  return {
    x: (world.x - camera.x) * camera.scale + size.width / 2,
    y: (world.y - camera.y) * camera.scale + size.height / 2,
  };
}

export function toWorld(camera: Camera, size: Size, screen: Point): Point {
  return {
    x: (screen.x - size.width / 2) / camera.scale + camera.x,
    y: (screen.y - size.height / 2) / camera.scale + camera.y,
  };
}

export function visibleBox(camera: Camera, size: Size): Box {
  const first = toWorld(camera, size, { x: 0, y: 0 });
  const last = toWorld(camera, size, { x: size.width, y: size.height });
  return { left: first.x, top: first.y, right: last.x, bottom: last.y };
}

export function fitCamera(
  { bounds, unit }: Pick<Layout, 'bounds' | 'unit'>,
  size: Size,
  { left = 0, top = 0, right = 0, bottom = 0 }: Insets = {},
): Camera {
  const margin = clamp(Math.min(size.width, size.height) * 0.04, 8, 32);
  const scale = Math.min(
    Math.max(1, size.width - left - right - 2 * margin) / (bounds.right - bounds.left),
    Math.max(1, size.height - top - bottom - 2 * margin) / (bounds.bottom - bounds.top),
    LARGEST_FITTED_UNIT / unit,
  );
  return {
    x: (bounds.left + bounds.right + (right - left) / scale) / 2,
    y: (bounds.top + bounds.bottom + (bottom - top) / scale) / 2,
    scale,
    fitted: true,
  };
}

/** The scale nearest to `scale` at which the map is neither a speck nor a single cell. */
export function allowedScale(layout: Layout, size: Size, scale: number): number {
  // A graph may hold clusters far tighter than its typical spacing.
  const closest = (LARGEST_UNIT / layout.unit) * (layout.isGrid ? 1 : 50);
  return clamp(scale, fitCamera(layout, size).scale / 4, closest);
}

/** The camera of another scale that shows the same world point at `screen`. */
export function rescale(camera: Camera, size: Size, scale: number, screen: Point): Camera {
  const fixed = toWorld(camera, size, screen);
  const drifted = toWorld({ ...camera, scale }, size, screen);
  return { x: camera.x + fixed.x - drifted.x, y: camera.y + fixed.y - drifted.y, scale };
}

/** Keeps a part of the map in view, so that nobody gets lost. */
export function keepInView(camera: Camera, size: Size, bounds: Box): Camera {
  const slackX = (0.4 * size.width) / camera.scale;
  const slackY = (0.4 * size.height) / camera.scale;
  return {
    x: clamp(camera.x, bounds.left - slackX, bounds.right + slackX),
    y: clamp(camera.y, bounds.top - slackY, bounds.bottom + slackY),
    scale: camera.scale,
  };
}
