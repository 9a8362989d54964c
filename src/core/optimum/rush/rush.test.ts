import { expect, test } from 'vitest';
import { generate } from '../../experiments/generators.ts';
import { buildInstance } from '../../graph/instance.ts';
import { populate } from '../../graph/populate.ts';
import { gridFromRows } from '../../graph/scenario.ts';
import { toEnd } from '../../sliced.ts';
import { FAMILIES, forAll } from '../../testing/scenarios.ts';
import { findBottleneck } from '../bottleneck.ts';
import { Flow } from '../flow.ts';
import { searchSchedule, solveOptimum } from '../optimum.ts';
import { queueUp } from '../queues.ts';
import { routesOfFlow } from '../routes.ts';
import { checkCut } from '../testing/check-cut.ts';
import { checkRoutes } from '../testing/check-routes.ts';
import { dinicCurve } from '../testing/dinic.ts';
import { createWorkspace } from '../workspace.ts';
import { rush, rushPays } from './rush.ts';

const open = (side, lattice) => gridFromRows(Array(side).fill('.'.repeat(side)), lattice);

/** Rushes whatever the size. Gives the steps gained, and those that are left after them. */
function checkRush(scenario) {
  const { graph, homebases } = buildInstance(scenario);
  const space = createWorkspace(graph);
  const flow = new Flow(space, queueUp(graph, homebases, Infinity), Infinity);
  const gained = toEnd(rush(space, flow));
  const { curve, trips } = flow;
  expect(curve).toEqual([...dinicCurve(graph, homebases)]);
  const bottleneck = toEnd(findBottleneck(space, trips, curve.length));
  checkCut(graph, homebases, { opt: curve.length, curve, bottleneck });
  const routes = routesOfFlow(space, { starts: [...homebases], horizon: Infinity }, trips);
  expect(checkRoutes(graph, homebases, routes)).toEqual(curve);
  const busy =
    curve.findLastIndex((out, i) => out - (curve[i - 1] ?? 0) === graph.exits.length) + 1;
  return { gained, after: curve.length - busy };
}

test.each(FAMILIES)(
  'a rush gives Dinic’s curve, a true cut and a legal flow on %s',
  (_, family) => {
    forAll(family, 15, checkRush);
  },
);

test.each(['square', 'triangular', 'hexagonal'])(
  'it keeps every exit of an open %s grid busy',
  (lattice) => {
    for (const seed of [1, 2, 3]) {
      const { gained } = checkRush(populate(open(18, lattice), { agents: 200, exits: 6, seed }));
      expect(gained).toBeGreaterThan(15);
    }
  },
);

test('where doors spoil the guess, it keeps what was right and takes back the rest', () => {
  const runs = [1, 2, 3, 4, 5, 6, 7, 8].map((seed) =>
    checkRush(generate('maze', { size: 17, density: 0.8, exits: 3, seed })),
  );
  expect(runs.filter(({ gained, after }) => gained > 0 && after > 1).length).toBeGreaterThan(1);
});

test('it makes no guess where one floor has more than its share', () => {
  const rows = ['aaaaaaaaaaaaX', '#############', 'aaaaaaaaaaaaa', 'aaaaaaaaaaaaX'];
  expect(checkRush(gridFromRows(rows)).gained).toBe(0);
});

test('a great crowd gets the curve and the routes that it gets without a rush', () => {
  const { graph, homebases } = buildInstance(
    populate(open(150), { agents: 20_000, exits: 900, seed: 1 }),
  );
  expect(rushPays(graph, homebases.length)).toBe(true);
  const plain = toEnd(searchSchedule(graph, homebases, { routes: true }));
  const { curve, routes } = solveOptimum(graph, homebases);
  expect(curve).toEqual(plain.curve);
  expect(routes.join(';')).toBe(plain.routes.join(';'));
});
