import { findObstacle } from '../../graph/instance.ts';
import {
  type GraphScenario,
  type GridScenario,
  Role,
  type Scenario,
} from '../../graph/scenario.ts';
import { judge, type Target, type Verdict } from './judge.ts';

/** Takes something away at a place. Undefined if there is nothing to take there. */
type Cut = (scenario: Scenario, place: number) => Scenario | undefined;

function withoutRows(grid: GridScenario, first: number, count: number): GridScenario | undefined {
  const { width, height, roles } = grid;
  if (first + count > height || count >= height) return undefined;
  const kept = roles.filter((_, v) => v < first * width || v >= (first + count) * width);
  return { ...grid, height: height - count, roles: kept };
}

function withoutColumns(
  grid: GridScenario,
  first: number,
  count: number,
): GridScenario | undefined {
  const { width, roles } = grid;
  if (first + count > width || count >= width) return undefined;
  const kept = roles.filter((_, v) => v % width < first || v % width >= first + count);
  return { ...grid, width: width - count, roles: kept };
}

function withoutVertex(graph: GraphScenario, vertex: number): GraphScenario {
  const { ids, positions, edges, roles } = graph;
  return {
    ...graph,
    ids: ids.toSpliced(vertex, 1),
    positions: positions.filter((_, i) => i >> 1 !== vertex),
    edges: edges
      .filter((end, i) => end !== vertex && edges[i ^ 1] !== vertex)
      .map((end) => (end > vertex ? end - 1 : end)),
    roles: roles.filter((_, v) => v !== vertex),
  };
}

/** Lines go in pairs too, because taking out one shifts the lattice, and the areas, under the rest. */
const CUTS: readonly Cut[] = [
  ...[2, 1].flatMap((count) =>
    [withoutRows, withoutColumns].map(
      (without): Cut =>
        (scenario, place) =>
          scenario.kind === 'grid' ? without(scenario, place, count) : undefined,
    ),
  ),
  (scenario, place) => (scenario.kind === 'graph' ? withoutVertex(scenario, place) : undefined),
  (scenario, place) =>
    scenario.roles[place] === Role.Floor
      ? undefined
      : { ...scenario, roles: scenario.roles.with(place, Role.Floor) },
];

function isAsBad(verdict: Verdict, original: Verdict): boolean {
  if (original.finding) return verdict.finding === original.finding;
  return verdict.value >= original.value;
}

/**
 * Takes away lines, vertices, agents, exits and walls while the case stays as bad, until no single
 * cut is left to make. It yields the smallest case so far after each try.
 */
export function* shrink(original: Verdict, target: Target): Generator<Verdict, void> {
  let smallest = original;
  for (let before: Verdict | undefined; before !== smallest; ) {
    before = smallest;
    for (const cut of CUTS) {
      for (let place = smallest.scenario.roles.length - 1; place >= 0; place--) {
        const scenario = cut(smallest.scenario, place);
        if (!scenario || findObstacle(scenario)) continue;
        const verdict = judge(scenario, target);
        if (isAsBad(verdict, original)) smallest = verdict;
        yield smallest;
      }
    }
  }
}
