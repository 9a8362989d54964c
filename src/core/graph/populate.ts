import { InputError } from '../errors.ts';
import { seededRandom, shuffle } from '../random.ts';
import { formatCount } from '../words.ts';
import { components, exitDistances, UNREACHABLE } from './distances.ts';
import { buildGraph } from './graph.ts';
import { Role, type Scenario, verticesWith } from './scenario.ts';

/** A count that is left out keeps those that the scenario has. A count that is given replaces them. */
export interface Population {
  readonly agents?: number;
  readonly exits?: number;
  readonly seed: number;
}

/** Random exits in the largest component, then random homebases that have a way to an exit. */
export function populate<S extends Scenario>(scenario: S, { agents, exits, seed }: Population): S {
  const random = seededRandom(seed);
  const replaced = (role: number): boolean =>
    (role === Role.Exit && exits !== undefined) || (role === Role.Homebase && agents !== undefined);
  const roles = scenario.roles.map((role) => (replaced(role) ? Role.Floor : role));
  const result = { ...scenario, roles };

  const place = (role: Role, count: number, fits: (vertex: number) => boolean): void => {
    const free = verticesWith(result, Role.Floor).filter(fits);
    if (count > free.length) {
      const what = role === Role.Exit ? 'exits' : 'agents with a way to an exit';
      throw new InputError(
        `There is room for ${formatCount(free.length)} ${what}, not for ${formatCount(count)}.`,
      );
    }
    for (const vertex of shuffle(free, random).subarray(0, count)) roles[vertex] = role;
  };

  if (exits !== undefined) place(Role.Exit, exits, inLargestComponent(result));
  if (agents !== undefined) {
    const distance = exitDistances(buildGraph(result));
    place(Role.Homebase, agents, (vertex) => distance[vertex] !== UNREACHABLE);
  }
  return result;
}

function inLargestComponent(scenario: Scenario): (vertex: number) => boolean {
  const { count, componentOf } = components(buildGraph(scenario));
  const sizes = new Int32Array(count);
  for (const component of componentOf) if (component >= 0) sizes[component]++;
  const largest = sizes.reduce((best, size, c) => (size > sizes[best] ? c : best), 0);
  return (vertex) => componentOf[vertex] === largest;
}
