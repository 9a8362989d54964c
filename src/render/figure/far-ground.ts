import { NONE } from '../../core/graph/graph.ts';
import { type GraphScenario, type GridScenario, Role } from '../../core/graph/scenario.ts';
import { boxOf } from '../geometry.ts';
import { EdgeStyle, isOn } from '../scene.ts';
import { mix } from '../theme.ts';
import { TILINGS } from '../tiling.ts';
import { average, pixelOf, Raster } from './raster.ts';
import type { Bitmap } from './shapes.ts';
import type { View } from './view.ts';
import { zoneFills } from './zone-style.ts';

// The map from afar, at a cost that follows the picture's pixels and not the map's size.

/** The pixel of each vertex: `plain` unless it is a wall, an exit, or in a zone that is filled. */
function vertexPixels({ scene, theme }: View, plain: string): (vertex: number) => number {
  const { roles } = scene.scenario;
  const [floor, wall, exit, path] = [
    plain,
    theme.wall,
    theme.exit,
    mix(theme.floor, theme.path, 0.5),
  ].map(pixelOf);
  const style = zoneFills(scene);
  const fills = Int32Array.from(style?.fills ?? [], pixelOf);
  const spine = style && isOn(scene, 'paths') ? style.zoning.onSpine : undefined;
  return (vertex) => {
    if (roles[vertex] === Role.Wall) return wall;
    if (roles[vertex] === Role.Exit) return exit;
    if (!style) return floor;
    const zone = style.zoning.zoneOf[vertex];
    if (zone === NONE) return floor;
    return spine?.[vertex] ? path : fills[style.indexOf(zone)];
  };
}

/** The most pixels in a far grid. Past it, each stands for a square of cells. */
const GRID_PIXELS = 600_000;

export function farGrid(view: View, grid: GridScenario): Bitmap {
  const { left, top, right, bottom } = view.window(grid);
  const { pitchX, pitchY, extraX, extraY } = TILINGS[grid.lattice];
  const cells = (right - left) * (bottom - top);
  const stride = Math.max(1, Math.floor(1 / view.cell), Math.ceil(Math.sqrt(cells / GRID_PIXELS)));
  const columns = Math.max(1, Math.ceil((right - left) / stride));
  const rows = Math.max(1, Math.ceil((bottom - top) / stride));
  const pixels = new Uint32Array(columns * rows);
  const pixelAt = vertexPixels(view, view.theme.floor);
  const half = stride >> 1;
  for (let y = top, i = 0; y < bottom; y += stride) {
    const row = y * grid.width;
    const lower = Math.min(y + half, bottom - 1) * grid.width;
    for (let x = left; x < right; x += stride, i++) {
      // A second sample on the diagonal keeps thin walls of either direction from vanishing.
      const pixel = pixelAt(row + x);
      pixels[i] = half ? average(pixel, pixelAt(lower + Math.min(x + half, right - 1))) : pixel;
    }
  }
  const corner = (x: number, y: number): { x: number; y: number } =>
    view.project({ x: x * pitchX + extraX / 2, y: y * pitchY + extraY / 2 });
  return { pixels, columns, rows, box: boxOf(corner(left, top), corner(right, bottom)) };
}

/** Edges stop after this many pixels: by then they have covered the picture several times. */
const EDGE_PIXELS = 2_000_000;
const MOST_EDGES = 400_000;
/** A prime above any count of edges, so that steps of it visit them all, in a scattered order. */
const SCATTER = 15_485_863;

export function farGraph(view: View, { edges }: GraphScenario): Bitmap {
  const { theme, scene } = view;
  const raster = new Raster(view);
  const inks = [0.45, 0.9, 0.15].map((share) => pixelOf(mix(theme.background, theme.line, share)));
  const inSight = view.edges;
  const count = Math.min(inSight.length, MOST_EDGES);
  const strong: number[] = [];
  const draw = (edge: number, style: number): number =>
    raster.line(view.at(edges[2 * edge]), view.at(edges[2 * edge + 1]), inks[style]);
  for (let i = 0, spent = 0, at = 0; i < count && spent < EDGE_PIXELS; i++) {
    at = (at + SCATTER) % inSight.length;
    const style = scene.edgeStyles?.[inSight[at]] ?? EdgeStyle.Plain;
    if (style === EdgeStyle.Strong) strong.push(inSight[at]);
    spent += draw(inSight[at], style);
  }
  for (const edge of strong) draw(edge, EdgeStyle.Strong);
  const pixelAt = vertexPixels(view, theme.line);
  const side = Math.max(1, Math.round(view.cell * (zoneFills(scene) ? 0.9 : 0.35)));
  for (const v of view.vertices) raster.dot(view.x(v), view.y(v), side, pixelAt(v));
  return raster;
}
