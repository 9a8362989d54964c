import { InputError } from '../errors.ts';
import { formatCount } from '../words.ts';
import { exitDistances, UNREACHABLE } from './distances.ts';
import { buildGraph, type Graph } from './graph.ts';
import { Role, type Scenario, vertexName, verticesWith } from './scenario.ts';

/** A scenario that can be run: it has agents, and each has a way out. */
export interface Instance {
  readonly graph: Graph;
  /** Ascending. Traces and frames number the agents by their place here; strategies never see it. */
  readonly homebases: Int32Array;
}

export interface Obstacle {
  readonly kind: 'no-exit' | 'no-agent' | 'walled-in';
  readonly message: string;
  /** The homebases of the agents with no way out. */
  readonly vertices: Int32Array;
}

const NAMED_AGENTS = 3;

/** Why the scenario cannot be run, if it cannot. */
export function findObstacle(
  scenario: Scenario,
  graph: Graph = buildGraph(scenario),
): Obstacle | undefined {
  const homebases = verticesWith(scenario, Role.Homebase);
  const nobody = new Int32Array();
  if (graph.exits.length === 0) {
    return { kind: 'no-exit', message: 'There is no exit. Add at least one.', vertices: nobody };
  }
  if (homebases.length === 0) {
    const message = 'There is no agent. Add at least one homebase.';
    return { kind: 'no-agent', message, vertices: nobody };
  }
  const distance = exitDistances(graph);
  const vertices = homebases.filter((v) => distance[v] === UNREACHABLE);
  if (vertices.length === 0) return undefined;
  const named = Array.from(
    vertices.subarray(0, NAMED_AGENTS),
    (v) => `(${vertexName(scenario, v)})`,
  );
  const others = vertices.length - named.length;
  const places = named.join(', ') + (others > 0 ? ` and ${formatCount(others)} more` : '');
  const message =
    vertices.length === 1
      ? `The agent at ${places} has no way to an exit.`
      : `The agents at ${places} have no way to an exit.`;
  return { kind: 'walled-in', message, vertices };
}

export function buildInstance(scenario: Scenario): Instance {
  const graph = buildGraph(scenario);
  const obstacle = findObstacle(scenario, graph);
  if (obstacle) throw new InputError(obstacle.message);
  return { graph, homebases: verticesWith(scenario, Role.Homebase) };
}
