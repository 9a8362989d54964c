import { NONE } from '../../core/graph/graph.ts';
import type { GraphScenario, GridScenario } from '../../core/graph/scenario.ts';
import { type Camera, toScreen, visibleBox } from '../camera.ts';
import { type Box, boxOf, clamp, grow, holds, type Point, type Size } from '../geometry.ts';
import { type Layout, layoutOf } from '../layout.ts';
import type { Scene } from '../scene.ts';
import { THEMES, type Theme } from '../theme.ts';
import { TILINGS } from '../tiling.ts';

export interface Framing extends Size {
  readonly camera: Camera;
  /** Device pixels to a CSS pixel. Straight edges are put on device pixels. */
  readonly ratio?: number;
  /** With more cells, or vertices and edges, in sight than this, the map is drawn as a bitmap. */
  readonly budget?: number;
}

const SCREEN_BUDGET = 17_000;
const LARGEST_VERTEX = 62;

/** A scene through a camera: where things fall in pixels, and which are in sight. */
export class View {
  readonly scene: Scene;
  readonly framing: Framing;
  readonly theme: Theme;
  readonly layout: Layout;
  readonly ratio: number;
  readonly budget: number;
  /** The pixels that a vertex has to itself. Marks are sized by it. */
  readonly cell: number;
  /** The picture and a margin, in pixels. A mark centered outside it cannot be seen. */
  readonly sight: Box;
  /** The whole map, in pixels. */
  readonly map: Box;
  private readonly origin: Point;
  private readonly scale: number;
  private vertexList?: number[];
  private edgeList?: number[];

  constructor(scene: Scene, framing: Framing) {
    const { camera, width, height } = framing;
    this.scene = scene;
    this.framing = framing;
    this.theme = THEMES[scene.theme];
    this.layout = layoutOf(scene.scenario);
    this.ratio = framing.ratio ?? 1;
    this.budget = framing.budget ?? SCREEN_BUDGET;
    this.scale = camera.scale;
    this.origin = toScreen(camera, framing, { x: 0, y: 0 });
    const { left, top, right, bottom } = this.layout.bounds;
    this.map = boxOf(this.project({ x: left, y: top }), this.project({ x: right, y: bottom }));
    const spacing = this.layout.unit * camera.scale;
    this.cell = this.layout.isGrid
      ? spacing
      : clamp(spacing * 0.9, this.room(scene.scenario.roles.length, 28), LARGEST_VERTEX);
    this.sight = grow({ left: 0, top: 0, right: width, bottom: height }, this.cell + 8);
  }

  x(vertex: number): number {
    return this.layout.x(vertex) * this.scale + this.origin.x;
  }

  y(vertex: number): number {
    return this.layout.y(vertex) * this.scale + this.origin.y;
  }

  at(vertex: number): Point {
    return { x: this.x(vertex), y: this.y(vertex) };
  }

  project({ x, y }: Point): Point {
    return { x: x * this.scale + this.origin.x, y: y * this.scale + this.origin.y };
  }

  has(vertex: number): boolean {
    return vertex > NONE && vertex < this.scene.scenario.roles.length;
  }

  sees(vertex: number): boolean {
    return holds(this.sight, this.x(vertex), this.y(vertex));
  }

  snap(pixels: number): number {
    return Math.round(pixels * this.ratio) / this.ratio;
  }

  /** A line width: a share of the cell, within bounds. */
  weight(share: number, least: number, most: number): number {
    return clamp(this.cell * share, least, most);
  }

  /** How large, up to `most`, each of `count` marks may be without crowding the map. */
  room(count: number, most: number): number {
    const { left, top, right, bottom } = this.map;
    return Math.min(most, 0.4 * Math.sqrt(((right - left) * (bottom - top)) / (count || 1)));
  }

  /** The columns and rows in sight, `right` and `bottom` excluded. */
  window({ lattice, width, height }: GridScenario): Box {
    const { pitchX, pitchY } = TILINGS[lattice];
    const box = visibleBox(this.framing.camera, this.framing);
    return {
      left: clamp(Math.floor(box.left / pitchX) - 2, 0, width),
      top: clamp(Math.floor(box.top / pitchY) - 1, 0, height),
      right: clamp(Math.ceil(box.right / pitchX) + 1, 0, width),
      bottom: clamp(Math.ceil(box.bottom / pitchY) + 1, 0, height),
    };
  }

  /** Whether too much is in sight to draw it shape by shape. */
  get coarse(): boolean {
    const { scenario } = this.scene;
    if (scenario.kind === 'graph') {
      return this.vertices.length > this.budget / 2 || this.edges.length > this.budget / 2;
    }
    const { left, top, right, bottom } = this.window(scenario);
    return (right - left) * (bottom - top) > this.budget;
  }

  /** Those in sight, ascending, walls included. Not for a coarse grid, which has millions. */
  get vertices(): readonly number[] {
    this.vertexList ??= this.findVertices();
    return this.vertexList;
  }

  /** The indices of a graph's edges that may be in sight. */
  get edges(): readonly number[] {
    const { scenario } = this.scene;
    this.edgeList ??= scenario.kind === 'graph' ? this.findEdges(scenario) : [];
    return this.edgeList;
  }

  private findVertices(): number[] {
    const { scenario } = this.scene;
    const found: number[] = [];
    if (scenario.kind === 'graph') {
      for (let v = 0; v < scenario.roles.length; v++) if (this.sees(v)) found.push(v);
      return found;
    }
    const { left, top, right, bottom } = this.window(scenario);
    for (let y = top; y < bottom; y++) {
      for (let x = left; x < right; x++) found.push(y * scenario.width + x);
    }
    return found;
  }

  /** An edge with both ends past the same side of the picture is out of sight. */
  private findEdges({ edges, roles }: GraphScenario): number[] {
    const { left, top, right, bottom } = this.sight;
    const past = new Uint8Array(roles.length);
    for (let v = 0; v < past.length; v++) {
      const x = this.x(v);
      const y = this.y(v);
      past[v] = (x < left ? 1 : x > right ? 2 : 0) | (y < top ? 4 : y > bottom ? 8 : 0);
    }
    const found: number[] = [];
    for (let i = 0; i < edges.length; i += 2) {
      if (!(past[edges[i]] & past[edges[i + 1]])) found.push(i / 2);
    }
    return found;
  }
}

/** At most `most` of the items, evenly spread. */
export function thinned<T>(items: readonly T[], most: number): readonly T[] {
  if (items.length <= most) return items;
  return Array.from({ length: most }, (_, i) => items[Math.floor((i * items.length) / most)]);
}
