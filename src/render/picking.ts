import { NONE } from '../core/graph/graph.ts';
import { Role } from '../core/graph/scenario.ts';
import { toWorld } from './camera.ts';
import { agentPoint, isPresent, motionOf } from './figure/motion.ts';
import { View } from './figure/view.ts';
import { distance, type Point } from './geometry.ts';
import { edgeNear } from './layout.ts';
import type { Picture } from './scene.ts';

// What lies at a pixel of a picture, or NONE. It needs nothing drawn, so it is right at once.

/** However small a mark is, a press this many pixels from it hits it. */
const SLACK = 10;

function reach(view: View): number {
  return Math.max(SLACK, view.cell / 2);
}

export function pickVertex(picture: Picture, screen: Point): number {
  const view = new View(picture.scene, picture);
  const { camera } = picture;
  return view.layout.vertexAt(toWorld(camera, picture, screen), reach(view) / camera.scale);
}

export function pickAlong(picture: Picture, from: Point, to: Point): number[] {
  const view = new View(picture.scene, picture);
  const { camera } = picture;
  const [a, b] = [from, to].map((screen) => toWorld(camera, picture, screen));
  return view.layout.verticesAlong(a, b, reach(view) / camera.scale);
}

/** An index into the edges of a graph. A grid has none to pick. */
export function pickEdge(picture: Picture, screen: Point): number {
  const { scene, camera } = picture;
  if (scene.scenario.kind !== 'graph') return NONE;
  return edgeNear(scene.scenario, toWorld(camera, picture, screen), SLACK / camera.scale);
}

/** The nearest agent that is drawn, wherever it has glided to. */
export function pickAgent(picture: Picture, screen: Point): number {
  const view = new View(picture.scene, picture);
  const motion = motionOf(picture);
  const { scenario, visibleAgents } = picture.scene;
  const { from, to, skips } = motion.frame;
  const skipping = new Set(skips.map(({ agent }) => agent));
  const at = (vertex: number): Point => view.at(vertex);
  let best = NONE;
  let least = reach(view);
  for (const agent of visibleAgents ?? to.keys()) {
    if (!isPresent(motion, agent, scenario.roles)) continue;
    if (motion.progress === 1 && scenario.roles[to[agent]] === Role.Exit) continue;
    const x = view.x(from[agent]) + (view.x(to[agent]) - view.x(from[agent])) * motion.progress;
    if (Math.abs(x - screen.x) > least && !skipping.has(agent)) continue;
    const gap = distance(agentPoint(motion, agent, at), screen);
    if (gap <= least) [least, best] = [gap, agent];
  }
  return best;
}
