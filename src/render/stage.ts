import type { Frame } from '../core/engine/replay.ts';
import type { Camera, Insets } from './camera.ts';
import type { Point, Size } from './geometry.ts';
import type { Scene, Shot } from './scene.ts';
import type { Tool } from './tool.ts';

export interface StageOptions {
  /** With `modifier`, a plain wheel and a vertical swipe scroll the page, and Ctrl or a pinch zooms. */
  readonly wheel?: 'always' | 'modifier';
  /** Agents jump instead of gliding. By default as the system says. */
  readonly reducedMotion?: boolean;
  /** Whether a big map shows one when part of it is out of view. True by default. */
  readonly minimap?: boolean;
  readonly insets?: Insets;
}

/** A shot as it is framed on the screen: what the exports take. */
export interface Picture extends Shot, Size {
  readonly camera: Camera;
}

export interface Stage {
  readonly ready: Promise<void>;
  setOptions(options: StageOptions): void;
  setScene(scene: Scene): void;
  showFrame(frame: Frame | undefined, fraction?: number): void;
  setTool(tool: Tool | undefined): void;
  pickVertex(screen: Point): number;
  pickEdge(screen: Point): number;
  pickAgent(screen: Point): number;
  toWorld(screen: Point): Point;
  toScreen(world: Point): Point;
  fit(): void;
  zoomBy(factor: number, screen?: Point): void;
  panBy(dx: number, dy: number): void;
  centerOn(vertex: number): void;
  reveal(vertex: number): void;
  follow(agent: number | undefined, onStop?: () => void): void;
  getCamera(): Camera;
  setCamera(camera: Camera): void;
  onCamera(listener: (camera: Camera) => void): () => void;
  picture(): Picture;
  destroy(): void;
}
