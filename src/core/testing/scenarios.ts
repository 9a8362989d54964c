import fc from 'fast-check';
import { buildGraph } from '../graph/graph.ts';
import { findObstacle } from '../graph/instance.ts';
import { gridFromRows, Role } from '../graph/scenario.ts';
import { randomBelow, seededRandom } from '../random.ts';

export const cell = (scenario, x, y) => y * scenario.width + x;

/** Gives the scenario an exit and an agent, and clears the agents that have no way out. */
function runnable(scenario, random) {
  const { roles } = scenario;
  if (!roles.includes(Role.Exit)) roles[randomBelow(random, roles.length)] = Role.Exit;
  const obstacle = findObstacle(scenario, buildGraph(scenario));
  for (const vertex of obstacle?.vertices ?? []) roles[vertex] = Role.Floor;
  return roles.includes(Role.Homebase) ? scenario : undefined;
}

const seeds = fc.noShrink(fc.integer());
const crowds = fc.constantFrom(0.05, 0.2, 0.5, 1);
const exitShares = fc.constantFrom(0, 0, 0.02, 0.1, 0.35);

function draw(random, { walls = 0, exits, crowd }) {
  if (random() < walls) return Role.Wall;
  if (random() < exits) return Role.Exit;
  return random() < crowd ? Role.Homebase : Role.Floor;
}

/** Thin, odd, sparse and fully packed grids, some with a wall of exits across them. */
export function grids(lattice, { walls = 0, side = 13 } = {}) {
  const sides = fc.integer({ min: 1, max: side });
  const shapes = fc.oneof(
    { weight: 6, arbitrary: fc.tuple(sides, sides) },
    { weight: 1, arbitrary: fc.integer({ min: 2, max: 3 * side }).map((n) => [n, 1]) },
    { weight: 1, arbitrary: fc.integer({ min: 2, max: 3 * side }).map((n) => [1, n]) },
  );
  const lines = fc.constantFrom('none', 'none', 'row', 'column', 'diagonal');
  return fc
    .tuple(shapes, crowds, exitShares, lines, seeds)
    .map(([[width, height], crowd, exits, line, seed]) => {
      const random = seededRandom(seed);
      const grid = gridFromRows(Array(height).fill('.'.repeat(width)), lattice);
      const [x0, y0] = [randomBelow(random, width), randomBelow(random, height)];
      grid.roles.forEach((_, v) => {
        const [dx, dy] = [(v % width) - x0, Math.floor(v / width) - y0];
        const onLine = { none: false, row: dy === 0, column: dx === 0, diagonal: dx === dy }[line];
        grid.roles[v] = onLine ? Role.Exit : draw(random, { walls, exits, crowd });
      });
      return runnable(grid, random);
    })
    .filter(Boolean);
}

/** Trees, with extra edges or with some missing. */
export const graphs = fc
  .tuple(fc.integer({ min: 2, max: 50 }), fc.constantFrom(0, 0.1, 1), crowds, exitShares, seeds)
  .map(([size, extra, crowd, exits, seed]) => {
    const random = seededRandom(seed);
    const pairs = new Set();
    const span = 1 + randomBelow(random, size);
    for (let v = 1; v < size; v++) {
      if (random() < 0.97) pairs.add(`${v - 1 - randomBelow(random, Math.min(v, span))} ${v}`);
      if (random() < extra) pairs.add(`${randomBelow(random, v)} ${v}`);
    }
    const graph = {
      kind: 'graph',
      ids: Array.from({ length: size }, (_, v) => `v${v}`),
      positions: new Float64Array(2 * size).fill(Number.NaN),
      edges: Int32Array.from([...pairs].flatMap((pair) => pair.split(' ').map(Number))),
      roles: Uint8Array.from({ length: size }, () => draw(random, { exits, crowd })),
    };
    return runnable(graph, random);
  })
  .filter(Boolean);

/** For `describe.each`. On the last flag's families the colors are at most 25. */
export const FAMILIES = [
  ['square grids', grids('square'), true],
  ['triangular grids', grids('triangular'), true],
  ['hexagonal grids', grids('hexagonal'), true],
  ['square grids with walls', grids('square', { walls: 0.2 }), false],
  ['hexagonal grids with walls', grids('hexagonal', { walls: 0.1 }), false],
  ['graphs', graphs, false],
];

export function forAll(arbitrary, numRuns, check) {
  fc.assert(
    fc.property(arbitrary, (value) => void check(value)),
    { seed: 2504, numRuns },
  );
}
