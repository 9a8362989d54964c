import { buildGraph, type Graph, neighbors } from '../../graph/graph.ts';
import { findObstacle } from '../../graph/instance.ts';
import { Role, type Scenario, verticesWith } from '../../graph/scenario.ts';
import { type Random, randomBelow } from '../../random.ts';
import type { Variable } from './spec.ts';

const ROLE_OF: Record<Variable, Role> = {
  homebases: Role.Homebase,
  exits: Role.Exit,
  walls: Role.Wall,
};
const LONGEST_STROKE = 8;

/** Makes small random changes to scenarios that have the shape of `start`. */
export class Mutator {
  /** The graph with no walls, so that a stroke can run through one. */
  private readonly ground: Graph;
  /** Floor, and the roles that may come and go. */
  private readonly palette: readonly Role[];

  constructor(
    start: Scenario,
    vary: readonly Variable[],
    private readonly random: Random,
  ) {
    this.ground = buildGraph({ ...start, roles: new Uint8Array(start.roles.length) });
    const allowed = vary.filter((variable) => variable !== 'walls' || start.kind === 'grid');
    this.palette = [Role.Floor, ...allowed.map((variable) => ROLE_OF[variable])];
  }

  /** A nearby scenario that can be run, or undefined if this try gave none. */
  mutate(scenario: Scenario): Scenario | undefined {
    const next = { ...scenario, roles: scenario.roles.slice() };
    do {
      if (this.random() < 0.5) this.paint(next);
      else this.shift(next);
    } while (this.random() < 0.4);
    const obstacle = findObstacle(next);
    if (obstacle?.kind === 'walled-in' && this.palette.includes(Role.Homebase)) {
      for (const vertex of obstacle.vertices) next.roles[vertex] = Role.Floor;
      return next.roles.includes(Role.Homebase) ? next : undefined;
    }
    return obstacle ? undefined : next;
  }

  private pick<T>(items: ArrayLike<T>): T | undefined {
    return items[randomBelow(this.random, items.length)];
  }

  private isFree(role: number): boolean {
    return this.palette.includes(role as Role);
  }

  /** A vertex of a random role, so that the few exits get as much attention as the wide floor. */
  private pickVertex(scenario: Scenario): number {
    const role = this.pick(this.palette) ?? Role.Floor;
    return this.pick(verticesWith(scenario, role)) ?? randomBelow(this.random, this.ground.size);
  }

  private stepFrom(vertex: number): number {
    return this.pick(neighbors(this.ground, vertex)) ?? vertex;
  }

  /** One role along a short random walk. */
  private paint(scenario: Scenario): void {
    const role = this.pick(this.palette) ?? Role.Floor;
    const length = this.random() < 0.6 ? 1 : 1 + randomBelow(this.random, LONGEST_STROKE);
    let vertex = this.pickVertex(scenario);
    if (this.random() < 0.5) vertex = this.stepFrom(vertex);
    for (let i = 0; i < length; i++, vertex = this.stepFrom(vertex)) {
      if (this.isFree(scenario.roles[vertex])) scenario.roles[vertex] = role;
    }
  }

  /** Two vertices, mostly neighbors, trade roles. */
  private shift(scenario: Scenario): void {
    const { roles } = scenario;
    const u = this.pickVertex(scenario);
    const v = this.random() < 0.7 ? this.stepFrom(u) : this.pickVertex(scenario);
    if (this.isFree(roles[u]) && this.isFree(roles[v])) [roles[u], roles[v]] = [roles[v], roles[u]];
  }
}
