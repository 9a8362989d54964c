import type { GraphScenario } from '../graph/scenario.ts';
import { type Random, randomBelow } from '../random.ts';

/** With one point per unit of area, this gives a mean degree near 7. */
const GEOMETRIC_RADIUS = 1.5;

/** Positions are rounded, to keep files and links short. */
function numbered(positions: Float64Array, edges: readonly number[]): GraphScenario {
  const size = positions.length / 2;
  return {
    kind: 'graph',
    ids: Array.from({ length: size }, (_, v) => String(v)),
    positions: positions.map((value) => Math.round(value * 100) / 100 + 0),
    edges: Int32Array.from(edges),
    roles: new Uint8Array(size),
  };
}

function polar(size: number, place: (v: number) => [radius: number, turn: number]): Float64Array {
  const positions = new Float64Array(2 * size);
  for (let v = 0; v < size; v++) {
    const [radius, turn] = place(v);
    positions[2 * v] = radius * Math.sin(2 * Math.PI * turn);
    positions[2 * v + 1] = -radius * Math.cos(2 * Math.PI * turn);
  }
  return positions;
}

export function cycle(size: number): GraphScenario {
  const edges = Array.from({ length: size }, (_, v) => [v, (v + 1) % size]).flat();
  return numbered(
    polar(size, (v) => [size / (2 * Math.PI), v / size]),
    edges,
  );
}

/** Each vertex joins a random earlier one. It is drawn in rings, with an equal angle per leaf. */
export function randomTree(size: number, random: Random): GraphScenario {
  const parent = new Int32Array(size).map((_, v) => randomBelow(random, v));
  const leaves = new Int32Array(size);
  for (let v = size - 1; v > 0; v--) {
    leaves[v] ||= 1;
    leaves[parent[v]] += leaves[v];
  }
  const depth = new Int32Array(size);
  const firstLeaf = new Int32Array(size);
  const taken = new Int32Array(size);
  const edges: number[] = [];
  for (let v = 1; v < size; v++) {
    const up = parent[v];
    depth[v] = depth[up] + 1;
    firstLeaf[v] = firstLeaf[up] + taken[up];
    taken[up] += leaves[v];
    edges.push(up, v);
  }
  // The first ring is pushed out, so that the leaves on it have room.
  const gap = Math.max(1, leaves[0] / 40);
  const positions = polar(size, (v) => [
    v === 0 ? 0 : gap * (depth[v] + 1.5),
    (firstLeaf[v] + leaves[v] / 2) / leaves[0],
  ]);
  return numbered(positions, edges);
}

/** Uniform points in a square, joined when they are near. */
export function randomGeometric(size: number, random: Random): GraphScenario {
  const side = Math.sqrt(size);
  const positions = new Float64Array(2 * size).map(() => random() * side);
  const stride = Math.ceil(side / GEOMETRIC_RADIUS) + 2;
  const buckets = Array.from({ length: stride * stride }, (): number[] => []);
  const edges: number[] = [];
  for (let v = 0; v < size; v++) {
    const [x, y] = [positions[2 * v], positions[2 * v + 1]];
    const corner = Math.floor(y / GEOMETRIC_RADIUS) * stride + Math.floor(x / GEOMETRIC_RADIUS);
    for (let i = 0; i < 9; i++) {
      for (const u of buckets[corner + Math.floor(i / 3) * stride + (i % 3)]) {
        const [dx, dy] = [positions[2 * u] - x, positions[2 * u + 1] - y];
        if (dx * dx + dy * dy <= GEOMETRIC_RADIUS * GEOMETRIC_RADIUS) edges.push(u, v);
      }
    }
    buckets[corner + stride + 1].push(v);
  }
  return numbered(positions, edges);
}
