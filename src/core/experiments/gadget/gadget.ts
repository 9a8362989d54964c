import { type GraphScenario, Role } from '../../graph/scenario.ts';
import { checkLimit, LIMITS } from '../../limits.ts';
import { checkRange } from '../ranges.ts';

/** The paper's m stars, joined leaf to leaf by paths of length s. */
export interface GadgetShape {
  readonly m: number;
  readonly s: number;
}

export interface Gadget extends GadgetShape {
  /** The leaves of each star. */
  readonly n: number;
  /**
   * The whole graph, with no agents. Edge `j * n + i` joins leaf i of star j to its center, center
   * first, and the paths' edges follow. Links name edges by number, so the order must never change.
   */
  readonly scenario: GraphScenario;
}

/** The drawing's width over its height, where the paths leave a choice. */
const ASPECT = 1.4;

export function leafCount({ m, s }: GadgetShape): number {
  return (s * m * (m + 1)) / 2;
}

export function edgeCount({ scenario }: Gadget): number {
  return scenario.edges.length / 2;
}

export function isStarEdge({ m, n }: Gadget, edge: number): boolean {
  return edge < m * n;
}

export function endsOf({ scenario }: Gadget, edge: number): [number, number] {
  return [scenario.edges[2 * edge], scenario.edges[2 * edge + 1]];
}

/**
 * Each star is a fan from its center to a column of leaves, and each path is a row. The paths'
 * inner vertices keep clear of the fans, so that no star edge seems to touch one.
 */
export function buildGadget({ m, s }: GadgetShape): Gadget {
  checkRange('The number of stars', m, { min: 1, max: LIMITS.vertices });
  checkRange('The length of the paths', s, { min: 1, max: LIMITS.vertices });
  const n = leafCount({ m, s });
  checkLimit('vertices', m * (n + 1) + (m - 1) * n * (s - 1));
  const fan = Math.max(2, (0.45 * ASPECT * n) / m);
  const stride = Math.max(1.2, (0.55 * ASPECT * n) / m / s);
  const columnOf = (j: number): number => fan + j * (fan + s * stride);

  const ids: string[] = [];
  const positions: number[] = [];
  const edges: number[] = [];
  const add = (id: string, x: number, y: number): number => {
    positions.push(Math.round(100 * x) / 100, y);
    return ids.push(id) - 1;
  };
  for (let j = 0; j < m; j++) {
    // Between two rows, so that no path runs through the center.
    const center = add(`center ${j}`, columnOf(j) - fan, Math.floor(n / 2) - 0.5);
    for (let i = 0; i < n; i++) edges.push(center, add(`leaf ${j}.${i + 1}`, columnOf(j), i));
  }
  const leaf = (j: number, i: number): number => j * (n + 1) + 1 + i;
  for (let j = 1; j < m; j++) {
    for (let i = 0; i < n; i++) {
      edges.push(leaf(j - 1, i));
      for (let k = 1; k < s; k++) {
        const inner = add(`path ${j}.${i + 1}.${k}`, columnOf(j - 1) + k * stride, i);
        edges.push(inner, inner);
      }
      edges.push(leaf(j, i));
    }
  }
  const roles = new Uint8Array(ids.length);
  for (let j = 0; j < m; j++) roles[j * (n + 1)] = Role.Exit;
  const scenario: GraphScenario = {
    kind: 'graph',
    name: `Gadget, m = ${m}, s = ${s}`,
    ids,
    positions: Float64Array.from(positions),
    edges: Int32Array.from(edges),
    roles,
  };
  return { m, s, n, scenario };
}
